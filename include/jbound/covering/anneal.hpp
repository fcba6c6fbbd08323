// Long coverings by simulated annealing. All in integers, so a result depends on the arguments
// alone.
#pragma once

#include "jbound/covering/covering.hpp"

namespace jbound {

inline constexpr Int kMaxCoverK = 100'000;
inline constexpr Int kMaxCoverWork = 1'000'000'000'000;

/// `work` is about the number of times that a class is chosen; each takes time O(k^(3/4)).
/// For 1 <= k <= kMaxCoverK, within the primes, any seed, and 0 <= work <= kMaxCoverWork. Each
/// class is chosen at least once. Beyond work = 60 k^2 the memory grows with the work.
Covering anneal_covering(const Primes& primes, Int k, Int seed, Int work);

/// One of the attempts, numbered from 0, of the job "cover". Later ones anneal for longer.
/// For the same k, any seed and any attempt >= 0.
Covering cover_attempt(const Primes& primes, Int k, Int seed, Int attempt);

}  // namespace jbound
