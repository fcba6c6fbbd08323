// From residues of the later primes to a start in their period.
#pragma once

#include "jbound/arith/primes.hpp"

namespace jbound {

/// After how many odd integers the survivors of a depth repeat.
inline Int period_of(const Primes& primes, Int depth) {
  return primes.primorial(depth).get_si() / 2;
}

/// Moves an origin by whole periods of one depth, so that the next prime strikes a chosen residue.
class Lift {
 public:
  Lift(const Primes& primes, Int depth) : p_(primes[depth]), period_(period_of(primes, depth - 1)) {
    while (period_ % p_ * inverse_ % p_ != 1) ++inverse_;
  }

  [[nodiscard]] Int origin(Int old, Int residue) const {
    return old + (p_ / 2 + 2 * p_ - old % p_ - residue) * inverse_ % p_ * period_;
  }

 private:
  Int p_;
  Int period_;
  Int inverse_ = 1;
};

}  // namespace jbound
