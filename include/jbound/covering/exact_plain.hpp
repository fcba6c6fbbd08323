// The exhaustive search, with no tuning.
#pragma once

#include "jbound/arith/primes.hpp"

namespace jbound {

/// Whether some classes of p_2 .. p_k cover 0 .. n-1. For 0 <= k <= 100000, within the
/// primes, and 0 <= n < 2^31. Memory O(n + k p_k). The time about doubles with each k.
bool plain_coverable(const Primes& primes, Int k, Int n);

}  // namespace jbound
