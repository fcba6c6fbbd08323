// One weighted search for given primes, which can pause and go on.
#pragma once

#include "odd_primes.hpp"

namespace jbound::given {

/// With more listed primes than these, a search would get nowhere.
inline constexpr Int kMostToSettle = 80;
inline constexpr Int kMostToRefute = 400;

class GivenSearch {
 public:
  enum class Aim {
    kScout,   ///< coverings only; running out of nodes proves nothing
    kSettle,  ///< a proof near the longest covering
    kRefute   ///< a proof well above it
  };

  /// For 1 <= n <= kMaxSearchLength. The primes must outlive it.
  GivenSearch(const OddPrimes& primes, Int n, Aim aim);

  /// Searches at the length n, which is no shorter than before, for about so much work or until it
  /// finds a covering. That one's node stays open.
  std::optional<Cover> run(Int n, Int work, Meter& meter);

  /// Whether no node is open. Unless it scouts, the last length then has no covering.
  [[nodiscard]] bool is_done() const { return open_.empty(); }

 private:
  const OddPrimes& primes_;
  Aim aim_;
  std::vector<Path> open_;  // the next is the last
};

/// As for h(k): the more primes, the more of them get their classes before the search begins.
Int most_subtrees(Int listed, GivenSearch::Aim aim);

}  // namespace jbound::given
