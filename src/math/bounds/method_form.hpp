// What the step forms of both methods share: their limits.
#pragma once

#include "jbound/bounds/method.hpp"

namespace jbound {

class MethodForm : public StepForm {
 public:
  [[nodiscard]] Int scale() const final { return 2; }
  [[nodiscard]] Provenance provenance() const final { return provenance_; }

 protected:
  MethodForm(const Method& method, Int max_length)
      : provenance_{&method, require_range("max_length", max_length, 0, kMaxLength)} {}

  static Int require_x(Int x) { return require_range("x", x, 0, kMaxLength / 2); }

  [[nodiscard]] Int require_term(Int j) const {
    return require_range("j", j, head_level() + 1, provenance_.method->max_k());
  }

  /// The sieve indexes a table with 31 bits.
  static Int require_size(Int size) {
    if (size > INT32_MAX) throw InputError("max_length is too large for the step tables");
    return size;
  }

 private:
  Provenance provenance_;
};

}  // namespace jbound
