// Long coverings by simulated annealing. All in integers, so a result depends on the arguments
// alone.
#pragma once

#include "jbound/covering/covering.hpp"

namespace jbound {

inline constexpr Int kMaxCoverK = 100'000;
inline constexpr Int kMaxCoverWork = 1'000'000'000'000;

/// `work` is about the number of times that a class is chosen; each takes about 100 + k/3 ns.
/// For 1 <= k <= kMaxCoverK, within the primes, any seed, and 0 <= work <= kMaxCoverWork. Each
/// class is chosen at least once.
Covering anneal_covering(const Primes& primes, Int k, Int seed, Int work);

/// One of the attempts, numbered from 0, of the job "cover". Later ones take longer. Up to
/// k = kMaxSearchK it also re-solves the larger primes by the weighted search.
/// For the same k, any seed and any attempt >= 0.
Covering cover_attempt(const Primes& primes, Int k, Int seed, Int attempt);

}  // namespace jbound
