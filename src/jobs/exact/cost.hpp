// Guesses at the size of a search, for progress and estimates. No result depends on them.
#pragma once

#include "sweep/findings.hpp"
#include "sweep/part.hpp"

namespace jbound {

/// The scout's cost, beside that of the full sweep, at k = 65 to 68.
inline constexpr double kScoutingShare = 0.02;

/// The length that it will refute: one past a witness, and else at least k ln^2 k / 2, which is
/// near h(k) / 2. H(k) is about 3.5% more.
Int likely_length(const Problem& problem, const FoundCovering& best);

/// Samples take some seconds, so a run that takes well under a minute gets no estimate from them.
bool is_worth_estimating(const Problem& problem, const Part& part = {});

}  // namespace jbound
