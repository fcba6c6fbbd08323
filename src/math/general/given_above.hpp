// One question in place of a range: is g(n) above m? docs/methods/g.md has the idea.
#pragma once

#include "jbound/general/given_primes.hpp"

namespace jbound {

/// As jacobsthal(), but all its work goes into a bracket with lower > m or upper <= m. For m >= 0.
Bracket jacobsthal_beside(Int m, const GivenPrimes& primes, const Effort& effort);

}  // namespace jbound
