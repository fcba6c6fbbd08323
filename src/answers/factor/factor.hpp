// The prime factors of an integer, as far as a bounded effort finds and proves them. Only this
// folder uses FLINT.
#pragma once

#include "jbound/general/given_primes.hpp"
#include "jbound/jbound.hpp"

namespace jbound {

/// The greatest number of digits that is_probable_prime() takes; it needs seconds for so many.
inline constexpr Int kMaxTestedDigits = 5000;

/// With the default effort or more, an n of up to so many digits is factored completely.
inline constexpr Int kSettledDigits = 66;

/// The primes of n are these, and those of the cofactors. All are coprime to each other.
struct Factors {
  std::vector<BigInt> primes;  ///< rising, and each proven prime
  std::vector<Cofactor> cofactors = {};
};

/// For n >= 1. The hints are any integers that may share factors with it. Below 2^64 it needs no
/// effort. The result depends on n, the hints and the work alone, unless is_over() cuts it short
/// or the quadratic sieve gets no process or no room for its file. Long steps run in child
/// processes, which have gone when it returns; is_over() is asked in the calling thread only.
Factors factor(const BigInt& n, const std::vector<BigInt>& hints, const Effort& effort);

/// By the test of Baillie, Pomerance, Selfridge and Wagstaff. "No" is a proof, and so is "yes"
/// below 2^64.
bool is_probable_prime(const BigInt& n);

/// Exactly; 1 for 0.
Int digit_count(const BigInt& n);

}  // namespace jbound
