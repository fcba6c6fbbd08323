// The exhaustive search, with no tuning.
#pragma once

#include "jbound/arith/primes.hpp"

namespace jbound {

/// Whether some classes of p_2 .. p_k cover 0 .. n-1. The time about doubles with each k.
bool plain_coverable(const Primes& primes, Int k, Int n);

}  // namespace jbound
