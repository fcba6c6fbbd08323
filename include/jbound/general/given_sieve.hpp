// Upper bounds on g(n) by sieving with the very primes of n. docs/methods/g.md has the proofs.
#pragma once

#include "jbound/bounds/buchstab.hpp"
#include "jbound/general/given_primes.hpp"

namespace jbound {

/// Buchstab's recursion on the odd primes of n alone, with no table to start from.
class GivenRecursion {
 public:
  /// The limits are those of jacobsthal(). Memory: up to 16 MB.
  explicit GivenRecursion(const GivenPrimes& primes);

  /// A lower bound on how many of w consecutive integers they leave, for 0 <= w <= kMaxLength.
  [[nodiscard]] Int fewest(Int w) const;

  /// An upper bound on the same, for 0 <= w < kMaxLength.
  [[nodiscard]] Int most(Int w) const;

 private:
  using Row = std::vector<std::int16_t>;

  void add_level(Int q);
  [[nodiscard]] Int least(Int n, Int i) const;
  [[nodiscard]] Int most(Int n, Int i) const;

  std::vector<Int> q_;
  Int unknown_;
  std::vector<Row> least_;  // for short lengths, by level; later ones are 0
  std::vector<Row> most_;   // likewise; the last serves the later ones
};

/// The better of two bounds. One adds the first t primes to n, to have the window tables. The other
/// is that of GivenRecursion, and wins if n lacks small primes.
class GivenSieve {
 public:
  explicit GivenSieve(const BuchstabOptions& options);

  /// g(n) is at most this. The limits are those of jacobsthal().
  [[nodiscard]] Int bound(const GivenPrimes& primes) const;

 private:
  Buchstab tables_;
};

/// GivenSieve's bound, with the built-in tables.
Int sieve_bound(const GivenPrimes& primes);

}  // namespace jbound
