// Long coverings by any k - 1 odd primes, which bound H(k) from below.
#pragma once

#include "jbound/covering/covering.hpp"

namespace jbound {

/// It begins as cover_attempt() does, so it is never shorter. Then it re-solves with every prime
/// below the length to choose from. A prime that it leaves out has the residue kLeftOut. For
/// k <= kMaxSearchK, within the primes.
Covering any_cover_attempt(const Primes& primes, Int k, Int seed, Int attempt);

}  // namespace jbound
