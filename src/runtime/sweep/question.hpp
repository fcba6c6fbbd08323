// What one sweep asks: whether the problem has a covering of 0 .. n-1, of each subtree of a depth.
// Stored parts fit together only if at(), proving() and of_gap() divide a search as they did, so
// that must stay.
#pragma once

#include "covering/search/subtrees.hpp"
#include "jbound/verify/account.hpp"

namespace jbound {

struct Question {
  Problem problem;
  Int n = 0;
  Int depth = 0;
  bool scouting = false;        ///< only coverings are wanted, and "no" proves nothing
  std::optional<Arc> arc = {};  ///< without one, every subtree is needed

  /// On the way to an exact value. Its subtrees do not depend on n, which may rise.
  static Question at(const Problem& problem, Int n, bool scouting = false);

  /// For one length only, at that depth.
  static Question fixed(const Problem& problem, Int n, Int depth);

  /// The one whose "no" proves that bound. For bound >= 0, and 1 <= k <= kMaxSearchK.
  static Question proving(const Problem& problem, Int bound);

  /// Whether the gap occurs. For 1 <= k <= kMaxExactK, and an even gap up to kMaxGap.
  static Question of_gap(Int k, Int gap, bool scouting = false);

  bool operator==(const Question&) const = default;

  [[nodiscard]] Int k() const { return problem.k; }
  [[nodiscard]] Int bound() const { return problem.bound_by(n); }
  [[nodiscard]] Subtrees subtrees() const { return {problem, depth, arc}; }
  [[nodiscard]] Primes primes() const { return problem.primes(n); }

  /// The referee's view of the problem.
  [[nodiscard]] referee::Moduli moduli() const {
    return {problem.has_choice(), problem.odd_primes(), problem.gap};
  }
  [[nodiscard]] std::optional<referee::Arc> referees_arc() const {
    if (!arc) return std::nullopt;
    return referee::Arc{arc->first, arc->last};
  }
};

/// Far above h(k), small subtrees would close before they filled the lanes.
Int shallow_depth(Int k);

/// k ln^2 k, which is within about 2% of h(k) where that is known and k is not small. For guesses.
double usual_value(Int k);

/// A length that the first k primes cannot cover, by Buchstab's bound.
constexpr Int easy_length(Int k) {
  return k * k / 3 + k;
}
static_assert(easy_length(kMaxSearchK) <= kMaxSearchLength);

/// A greater length would only cost more to refute. With a choice of primes, we know of no covering
/// that has this one.
constexpr Int ample_length(const Problem& problem) {
  const Int k = problem.k;
  return problem.has_choice() ? k * k / 5 + 7 * k : easy_length(k);
}

}  // namespace jbound
