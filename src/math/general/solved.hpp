// The values of g that this process has proven. A prime that is at least the refuted length matters
// only by being there, so one value serves many n: g(6p) = 6 for every prime p > 3.
// docs/methods/g.md has the proof. Any threads may call these functions.
#pragma once

#include "jbound/general/given_primes.hpp"

namespace jbound {

/// For rising primes. It keeps the bracket only if the search has closed it.
void remember(const GivenPrimes& primes, const Bracket& bracket);

/// For rising primes. The bracket is closed, and has no classes.
std::optional<Bracket> recall(const GivenPrimes& primes);

}  // namespace jbound
