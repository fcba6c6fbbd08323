// How many of m consecutive integers are coprime to any n, given by its primes.
// docs/methods/g.md has the proofs.
#pragma once

#include "jbound/arith/share.hpp"
#include "jbound/general/given_primes.hpp"

namespace jbound {

class GivenPhi {
 public:
  /// For rising primes, within the limits of jacobsthal().
  explicit GivenPhi(std::vector<BigInt> primes);

  /// For first .. first + m - 1, and m >= 0. The limits are those of count_coprime().
  [[nodiscard]] BigInt count(const BigInt& first, const BigInt& m,
                             const ShareListener& listener = {}) const;

  /// On the count for any m >= 0 consecutive integers. It is attained if the product of the odd
  /// primes is at most `scanned`.
  [[nodiscard]] BigInt bound(bool upper, const BigInt& m, Int scanned = 1 << 24) const;

 private:
  [[nodiscard]] BigInt in_whole_periods(const BigInt& m) const;

  GivenPrimes given_;
  BigInt period_ = 1;
  BigInt totient_ = 1;
};

}  // namespace jbound
