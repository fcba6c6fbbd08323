// Re-solving: keep the classes of the first primes, and leave the rest to the weighted search.
// Its weights see which positions are hard to cover, which single moves do not. Where few positions
// stay open, it so gets some per cent further than annealing. Where it finds
// nothing, nothing is proven.
//
// Each function does about so much work towards the goal's target. It needs k <= kMaxSearchK, and
// makes no search for a target longer than kMaxSearchLength.
#pragma once

#include <functional>

#include "annealer.hpp"
#include "jbound/covering/weighted_search.hpp"

namespace jbound::annealing {

/// What a search does not count of its work.
inline constexpr Int kSearchCost = 20'000;

/// Searches below a node for as long as that meets the goal's targets, each time within the budget.
/// A thorough one gives up on no node.
using Resolver = std::function<void(Annealer&, const Path& node, Int budget, bool thorough)>;

/// The one for the annealer's own primes.
void resolve_below(Annealer& annealer, const Path& node, Int budget, bool thorough);

/// Short races supply the first classes.
void race_and_resolve(Annealer& annealer, Int work, const Resolver& resolve = resolve_below);

/// Goes through all choices for the first few primes, from those that hold most. It takes only
/// every `stride`-th, beginning with the `first`, so that several attempts can share them.
void resolve_fullest(Annealer& annealer, Int first, Int stride, Int work,
                     const Resolver& resolve = resolve_below);

}  // namespace jbound::annealing
