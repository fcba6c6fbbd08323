// What the parts of jacobsthal() share. They all work on the odd primes of n, and in positions:
// if the longest covering has length L, then g is L + 1 for odd n, and twice that for even n.
#pragma once

#include <algorithm>

#include "jbound/covering/pool.hpp"
#include "jbound/general/given_primes.hpp"

namespace jbound::given {

/// A covering, whose other primes take the open positions in turn.
struct Cover {
  Int length = 0;
  Path classes = {};
};

struct OddPrimes {
  /// Checks its argument.
  explicit OddPrimes(const GivenPrimes& given);

  [[nodiscard]] Int count() const { return std::ssize(values) + unknown; }

  /// The integers for each position.
  [[nodiscard]] Int scale() const { return with_two ? 2 : 1; }

  /// It lists those that can hold two of n positions.
  [[nodiscard]] Pool pool(Int n) const;

  [[nodiscard]] bool may_search(Int n, Int most_listed) const {
    return n <= kMaxSearchLength && std::ssize(pool(n).indices) <= most_listed;
  }

  /// The covering that these classes begin.
  [[nodiscard]] Cover cover_of(Path classes) const;

  std::vector<Int> values;  ///< rising; kMaxLength stands for any greater prime
  Int unknown = 0;
  bool with_two = false;     ///< whether n is even
  Primes table;              ///< far enough for any prime that could hold two positions
  std::vector<Int> indices;  ///< in the table, of the values that it reaches
};

/// Activities take turns, in rounds that each get more work than the last.
constexpr Int next_round(Int work) {
  return std::min<Int>(work + work / 2, 1'000'000'000'000);
}

/// Counts the work that is done against an Effort.
class Meter {
 public:
  explicit Meter(const Effort& effort) : effort_(effort) {}

  void spend(Int work) { spent_ += work; }
  [[nodiscard]] Int spent() const { return spent_; }
  [[nodiscard]] Int left() const { return effort_.work - spent_; }
  [[nodiscard]] bool is_late() const { return effort_.is_over && effort_.is_over(); }
  [[nodiscard]] bool is_out() const { return spent_ >= effort_.work || is_late(); }

 private:
  const Effort& effort_;
  Int spent_ = 0;
};

}  // namespace jbound::given
