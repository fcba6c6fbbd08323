// The last step of a covering that must leave two ends open. Each open position needs a prime of
// its own, but a prime's class through that position may hold an end. So it takes a matching.
//
// For example, let the ends be -1 and 9, and let 2 and 4 be open. The class of 4 modulo 5 holds
// both ends, and that of 2 modulo 7 holds 9. So 5 must take 2, and 7 must take 4.
// docs/methods/gaps.md has the proofs.
#pragma once

#include <span>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound::weighted {

struct Matching {
  /// By prime: a class that holds no end. Together they hold the positions, unless there is a
  /// crowd.
  std::vector<Int> residues = {};
  /// Some of the positions, by their places, that fewer primes can serve than they are.
  std::vector<Int> crowd = {};
};

/// For odd primes, and at most two ends.
Matching match(const std::vector<Int>& primes, const std::vector<Int>& positions,
               std::span<const Int> ends);

}  // namespace jbound::weighted
