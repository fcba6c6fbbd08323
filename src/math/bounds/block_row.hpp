// A long row from which stretched functions are taken quickly. Each block of cells has an offset
// that they share, so a run of equal values touches single cells only at its two ends.
#pragma once

#include <algorithm>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// Unchecked: every index is within the size, and every value fits 32 bits.
class BlockRow {
 public:
  template <typename Value>
  BlockRow(Int size, const Value& value) : cells_(size), offsets_(size / kBlock + 1) {
    for (Int x = 0; x < size; ++x) cells_[x] = static_cast<std::int32_t>(value(x));
  }

  Int operator[](Int x) const {
    return Int{cells_[x]} + offsets_[static_cast<std::size_t>(x) / kBlock];
  }

  /// Takes coarse(floor((x + shift) / stride)) from each begin <= x < end.
  template <typename Coarse>
  void subtract(const Coarse& coarse, Int stride, Int shift, Int begin, Int end) {
    for (Int x = begin, y = (begin + shift) / stride; x < end; ++y) {
      const Int next = std::min(end, (y + 1) * stride - shift);
      subtract(static_cast<std::int32_t>(coarse(y)), x, next);
      x = next;
    }
  }

 private:
  static constexpr std::size_t kBlock = 32;

  void subtract(std::int32_t value, std::size_t begin, std::size_t end) {
    const std::size_t first = (begin + kBlock - 1) / kBlock;
    const std::size_t last = end / kBlock;
    if (first < last) {
      for (std::size_t x = begin; x < first * kBlock; ++x) cells_[x] -= value;
      for (std::size_t block = first; block < last; ++block) offsets_[block] -= value;
      begin = last * kBlock;
    }
    for (std::size_t x = begin; x < end; ++x) cells_[x] -= value;
  }

  std::vector<std::int32_t> cells_;
  std::vector<std::int32_t> offsets_;
};

}  // namespace jbound
