// From a method's lower bound on phi_min to an upper bound on h(k).
#pragma once

#include <functional>

#include "jbound/bounds/method.hpp"

namespace jbound {

/// The greatest k of the least search, whose time and memory grow like k^2 ln k.
inline constexpr Int kMaxLeastK = 100'000;

/// Algorithm 3: floor(C k^2 / 10000) for a C with a positive margin at C and none at C - 1.
/// The search depends on k and the method alone. For 1 <= k <= method.max_k().
Int grid_bound(const Method& method, Int k);

/// The same for any margin, as a function of the length, and 1 <= k <= kMaxK.
Int grid_search(const std::function<Int(Int m)>& margin, Int k);

/// The same search, for a caller that evaluates the margin itself, one length at a time.
class GridSearch {
 public:
  /// For 1 <= k <= kMaxK.
  explicit GridSearch(Int k);

  [[nodiscard]] bool done() const { return high_.c - low_.c == 1; }

  /// The length whose margin it needs next, or the bound once it is done.
  [[nodiscard]] Int length() const;

  /// Takes the margin at length(), unless it is done.
  void report(Int margin);

 private:
  struct Point {
    Int c = 0;
    Int margin = 0;
  };

  [[nodiscard]] Int next_between() const;

  Int k_;
  Int c_;
  Point low_;   // with no positive margin
  Point high_;  // with one; c is 0 until it is found
  Point older_;
  Point newer_;
  int steps_ = 0;
};

/// The least m in a range of lengths that has a positive margin, for each k that has one.
struct Crossings {
  Int begin = 0;             ///< the first m of the range
  Int settled = 0;           ///< every k <= settled crosses at `begin`
  std::vector<Int> lengths;  ///< for k = settled + 1, settled + 2, ...

  /// The greatest k that crosses in the range.
  [[nodiscard]] Int last_k() const { return settled + std::ssize(lengths); }

  /// For k <= last_k().
  [[nodiscard]] Int at(Int k) const {
    return k <= settled ? begin : lengths[require_range("k", k, 1, last_k()) - settled - 1];
  }
};

/// Algorithm 2 on 1 <= m < method.short_limit(), for k <= max_k. That is at least 0, and the
/// method must reach it, or the first k with no crossing.
Crossings short_crossings(const Method& method, Int max_k);

/// Algorithm 2 on begin <= m < end, for k <= max_k, by one sieve that gains a prime at each
/// crossing. short_limit() <= begin <= end, the form holds for every m of the range, and
/// 0 <= max_k <= the method's. A form that does not name its method must have a positive head at
/// `begin`, or head level 1. Time O((end - begin) log log p_k).
Crossings sieve_crossings(const StepForm& form, Int begin, Int end, Int max_k);

/// Algorithm 2: the least m with a positive margin, at index k for each 1 <= k <= method.max_k(),
/// which is at most kMaxLeastK.
std::vector<Int> least_bounds(const Method& method);

}  // namespace jbound
