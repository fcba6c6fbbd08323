// A search in parts. A subtree settles each of p_2 .. p_depth. The digits of its number, lowest
// first, are their classes; where the problem has a choice, one digit more leaves the prime out.
// With an arc, only about half of them are needed, and its pivot is one more. A gap needs those
// that leave both its ends open, and of two mirror images only the first.
#pragma once

#include "covering/problem.hpp"
#include "jbound/covering/exact.hpp"
#include "reflection.hpp"

namespace jbound {

class Subtrees {
 public:
  Subtrees(const Problem& problem, Int depth, const std::optional<Arc>& arc = {})
      : problem_(problem), depth_(depth), arc_(arc) {}

  /// The depth on the way to an exact value. For 1 <= k <= kMaxExactK.
  static Int usual_depth(const Problem& problem);

  /// For 1 <= depth <= 10.
  [[nodiscard]] Int count() const;

  [[nodiscard]] bool is_pivot(Int subtree) const { return arc_ && subtree == count() - 1; }

  /// Those that a proof must refute: along the arc, and then the rest by number. Parts are dealt
  /// from this list, so it must not change.
  [[nodiscard]] std::vector<Int> needed() const;

  /// For 1 <= depth <= primes.count(), and a number with no further digit.
  [[nodiscard]] Path node(const Primes& primes, Int subtree) const;

  /// By subtree: how many of 0 .. n-1 its classes hold. For 1 <= depth <= kMaxSubtreeDepth and
  /// 0 <= n <= kMaxSearchLength.
  [[nodiscard]] std::vector<Int> holdings(Int n) const;

 private:
  [[nodiscard]] Int digits_of(Int p) const {
    return Problem::classes_of(p) + (problem_.has_choice() ? 1 : 0);
  }

  /// The number of its mirror image; none if it holds the far end of the gap.
  [[nodiscard]] std::optional<Int> mirror_of(const Primes& primes, Int subtree) const;

  Problem problem_;
  Int depth_;
  std::optional<Arc> arc_;
};

/// Subtrees for any list of primes: all classes of its first few that leave position -1 open. It
/// takes as many primes as give no more than `most`.
std::vector<Path> first_classes(const Primes& primes, const std::vector<Int>& listed, Int most);

/// Some of the subtrees, from those that hold most, and equals by their numbers.
std::vector<Int> fullest_first(const std::vector<Int>& holdings, std::vector<Int> subtrees);

}  // namespace jbound
