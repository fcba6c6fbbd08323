// Upper bounds on H(k), the greatest g(n) over all n with k distinct prime factors.
//
// Adding primes to n never lowers g(n), so add the first t. At most k others remain, and the j-th
// of them is at least p_(t+j). With L and U from bounds/buchstab.hpp, and any t >= 1,
//   L(w,t) - sum over j = 1..k of U(ceil(w / p_(t+j)), t) > 0   implies   H(k) <= 2w.
// docs/methods/every-n.md has the proof.
#pragma once

#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/search.hpp"

namespace jbound {

/// Up to this k the sieve is weak, and a bound is H(k) itself, from any_exact().
inline constexpr Int kLastSearchedAnyK = 9;

/// The greatest level t. No length up to kMaxLength would gain from a greater one.
inline constexpr Int kMaxAnyLevel = 10'000;

class AnyUpper {
 public:
  /// The limits are Buchstab's, and so are time and memory.
  explicit AnyUpper(Int max_k, const BuchstabOptions& options = {},
                    TableMemory& memory = TableMemory::local());

  [[nodiscard]] Int max_k() const { return max_k_; }

  /// Below this length, all of the first levels are tried.
  [[nodiscard]] Int short_limit() const { return base_.short_limit(); }

  /// The levels t that are tried at the length 0 <= m <= kMaxLength: only one, unless it is short.
  [[nodiscard]] std::vector<Int> levels(Int m) const;

  /// The left side above at w = floor(m/2), or less where L is 0. For such an m,
  /// 1 <= k <= max_k() and 1 <= t <= kMaxAnyLevel.
  [[nodiscard]] Int margin(Int m, Int k, Int t) const;

  /// The greatest over levels(m). If it is positive, H(k) <= m.
  [[nodiscard]] Int margin(Int m, Int k) const;

  /// A bound on H(k) by the grid search, for 1 <= k <= max_k().
  [[nodiscard]] Int grid_bound(Int k) const;

  /// The least bounds below short_limit(), for k up to 0 <= top <= max_k().
  [[nodiscard]] Crossings short_crossings(Int top) const;

  /// The least bound, at index k for each 1 <= k <= max_k(), which is at most kMaxLeastK.
  [[nodiscard]] std::vector<Int> least_bounds() const;

 private:
  friend class AnySieve;

  [[nodiscard]] Int long_level(Int m) const;

  Int max_k_;
  Int least_long_level_;  // that of the deepest table
  Buchstab base_;
  Primes primes_;
};

/// The least search for the lengths from short_limit() on.
class AnySieve {
 public:
  /// For lengths up to max_length, as Method::step_form() takes it. The method must outlive this.
  AnySieve(const AnyUpper& method, Int max_length);

  /// As sieve_crossings(), for short_limit() <= begin <= end <= max_length and
  /// 0 <= top <= max_k(). Calls in rising order share their tables. It needs a closure of 17 or
  /// more.
  Crossings crossings(Int begin, Int end, Int top);

 private:
  class Form;

  const AnyUpper& method_;
  Int max_length_;
  std::unique_ptr<StepForm> head_;
  std::shared_ptr<Form> form_;
};

}  // namespace jbound
