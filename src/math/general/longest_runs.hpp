// The longest runs of integers that share a factor with n: how many a period has, and where the
// first begins. docs/methods/least-start.md has the proofs.
#pragma once

#include "jbound/general/given_primes.hpp"

namespace jbound {

/// Each is there only if the effort was enough for it.
struct LongestRuns {
  std::optional<BigInt> count = {};        ///< in a period, which is the product of the primes
  std::optional<BigInt> least_start = {};  ///< among the positive integers
};

/// For primes as jacobsthal() takes them, and the true value g of their product.
LongestRuns longest_runs(const std::vector<BigInt>& primes, Int g, const Effort& effort);

}  // namespace jbound
