// Bounds on phi for lengths of any size.
#pragma once

#include <functional>

#include "jbound/arith/primes.hpp"

namespace jbound {

/// Above kMaxSubsetK primes, the greatest m mod P_k on which a recursion is run in full.
inline constexpr Int kMaxRecursedLength = 10'000'000'000'000;

/// One side of one method, at a fixed k.
struct Recursion {
  bool upper = false;                          ///< it bounds phi_max, not phi_min
  std::function<Int(Int)> tuned;               ///< for lengths up to kMaxLength
  std::function<BigInt(const BigInt&)> plain;  ///< for any length, in time 2^k
};

struct AnyLengthBound {
  BigInt value;
  bool recursed = true;  ///< false if the value is a proven bound but not the recursion's own
};

/// The recursion's value at m if it can be had. Else whole periods count exactly, and the rest by
/// the better of Legendre's sieve and a cut into pieces that the recursion can take.
/// For m >= 0 and 0 <= k <= 2 kMaxK; the primes must reach p_k unless m < 2^k. It needs `plain` if
/// m > kMaxRecursedLength and k <= kMaxSubsetK, and `tuned` otherwise.
AnyLengthBound bound_any_length(const Primes& primes, const Recursion& recursion, const BigInt& m,
                                Int k);

}  // namespace jbound
