// g(n) for one n, from its primes: the value if it is within reach, and else a proven range.
//
// A covering gives the lower end. The sieve for these very primes gives a first upper end, and the
// weighted search brings that down, to meet the lower end if it can. docs/methods/g.md has the
// proofs.
#pragma once

#include <functional>

#include "jbound/covering/weighted_search.hpp"

namespace jbound {

inline constexpr Int kMaxGivenPrimes = 25'000;

/// A prime that is known only by its number must exceed this.
inline constexpr Int kUnknownPrimeFloor = 1 << 20;

struct GivenPrimes {
  std::vector<BigInt> known;  ///< distinct, in any order. Unchecked: those above 2^31 are prime
  Int unknown = 0;            ///< how many more there are
};

/// When to give up. More of it never gives a wider range.
struct Effort {
  Int work = 3'000'000'000;            ///< counted, in steps of about a nanosecond
  std::function<bool()> is_over = {};  ///< asked often, if it is set
};

/// lower <= g(n) <= upper.
struct Bracket {
  Int lower = 1;
  Int upper = 1;
  bool upper_by_search = false;  ///< or else by the sieve
  Path classes = {};  ///< of the covering behind `lower`; each other odd prime holds one position
};

/// For up to kMaxGivenPrimes in all, and 0 <= work. The result depends on the primes and the work
/// alone, unless is_over() cuts it short. However little the effort, it takes the time of one sieve
/// bound, and that of one covering by many primes.
Bracket jacobsthal(const GivenPrimes& primes, const Effort& effort = {});

/// Consecutive integers that each share a factor with n.
struct Run {
  BigInt start;
  Int length = 0;
};

/// The run of a bracket's covering, where n is the product of the known primes and of `cofactors`,
/// which must all be coprime. Its length is lower - 1 if there is a cofactor for each unknown
/// prime, and less if there are fewer.
Run run_of(const std::vector<BigInt>& known, const std::vector<BigInt>& cofactors,
           const Bracket& bracket);

}  // namespace jbound
