// One level of a recursion, tabulated for short lengths.
#pragma once

#include <algorithm>

#include "jbound/arith/table.hpp"

namespace jbound {

/// How many lengths to tabulate for bounds up to any max_k. It changes the speed and no value.
/// The rows of one method take about 25 MB.
inline Int row_length(Int /*max_k*/) {
  return 1 << 15;
}

/// Non-negative values on 0 .. size - 1, stored without their leading zeros.
class Row {
 public:
  /// `build` returns all `size` values as a std::vector<std::int32_t>.
  template <typename Build>
  Row(TableMemory& memory, const std::string& key, Int size, const Build& build)
      : values_(memory, key,
                [&] {
                  const std::vector<std::int32_t> all = build();
                  require_range("the number of values", std::ssize(all), size, size);
                  if (!all.empty()) require_range("a value", std::ranges::min(all), 0, INT32_MAX);
                  const auto first = std::ranges::find_if(all, [](Int value) { return value > 0; });
                  return std::vector<std::int32_t>(first, all.end());
                }),
        first_(size - values_.size()) {}

  /// Unchecked: x is below the size.
  Int operator[](Int x) const { return x < first_ ? 0 : values_[x - first_]; }

  /// The first x with a positive value, or the size.
  [[nodiscard]] Int first_positive() const { return first_; }
  [[nodiscard]] bool is_zero() const { return values_.size() == 0; }

  [[nodiscard]] std::vector<std::int32_t> values() const {
    std::vector<std::int32_t> all(first_ + values_.size());
    std::copy_n(values_.data(), values_.size(), all.begin() + first_);
    return all;
  }

 private:
  Table<std::int32_t> values_;
  Int first_;
};

/// values[x] += sign * coarse[floor((x + shift) / stride)] for every x, with no division.
/// For stride >= 1 and |shift| <= 2^62. Unchecked: each sum fits 32 bits.
template <typename Coarse>
void add_stretched(std::vector<std::int32_t>& values, Int sign, const Coarse& coarse, Int stride,
                   Int shift = 0) {
  require_range("the stride", stride, 1, INT64_MAX);
  require_range("the shift", shift, -(Int{1} << 62), Int{1} << 62);
  const Int rest = shift % stride;
  Int run = rest < 0 ? -rest : stride - rest;  // how many x share the first y
  for (Int x = 0, y = -ceil_div(-shift, stride); x < std::ssize(values); ++y, run = stride) {
    const auto addend = static_cast<std::int32_t>(sign * coarse(y));
    const Int end = x + std::min(std::ssize(values) - x, run);
    for (; x < end; ++x) values[x] += addend;
  }
}

}  // namespace jbound
