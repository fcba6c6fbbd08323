// What the searches need from a method that bounds phi_min(m,k) from below.
#pragma once

#include <memory>

#include "jbound/arith/primes.hpp"
#include "jbound/bounds/steps.hpp"

namespace jbound {

class Method;

/// A method's bound, for long windows, as a sum of step functions of x = floor(m / scale):
///   margin(m,k) = head(x) + the sum of term(x,j) over head_level < j <= k,   with term <= 0.
/// Every function needs 0 <= scale x <= kMaxLength, and j up to the method's max_k().
class StepForm {
 public:
  virtual ~StepForm() = default;

  [[nodiscard]] virtual Int scale() const = 0;
  [[nodiscard]] virtual Int head_level() const = 0;
  [[nodiscard]] virtual Int head(Int x) const = 0;
  [[nodiscard]] virtual Int term(Int x, Int j) const = 0;

  /// Appends the steps of the head if j = head_level, else those of term(., j).
  virtual void append_steps(Int j, std::vector<Steps>& steps) const = 0;

  /// The call of step_form() that made it, as far as the form can say.
  struct Provenance {
    const Method* method = nullptr;
    Int max_length = kMaxLength;
  };
  [[nodiscard]] virtual Provenance provenance() const { return {}; }
};

/// Every function needs 0 <= m <= kMaxLength and 1 <= k <= max_k().
class Method {
 public:
  virtual ~Method() = default;

  [[nodiscard]] virtual const Primes& primes() const = 0;
  [[nodiscard]] virtual Int max_k() const = 0;

  /// A lower bound on phi_min(m,k), not clamped at 0. If it is positive, h(k) <= m.
  [[nodiscard]] virtual Int margin(Int m, Int k) const = 0;

  /// The margin, clamped at 0.
  [[nodiscard]] Int lower(Int m, Int k) const { return std::max<Int>(0, margin(m, k)); }

  /// Lengths below this are tabulated. The step form holds from here on.
  [[nodiscard]] virtual Int short_limit() const = 0;

  /// The least m < short_limit() with a positive margin, or 0 if there is none.
  [[nodiscard]] virtual Int least_short(Int k) const = 0;

  /// Valid for m <= max_length. It refers to this method, which must outlive it. A max_length
  /// is refused if a table would have 2^31 entries: that is never below 2 * 10^10, and at the
  /// default depths and k >= 1000 never below 10^12.
  [[nodiscard]] virtual std::unique_ptr<StepForm> step_form(Int max_length) const = 0;
};

}  // namespace jbound
