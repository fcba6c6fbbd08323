// The lengths that share one level t: four blocks to each doubling.
#pragma once

#include <bit>

#include "jbound/arith/integer.hpp"

namespace jbound {

struct LengthBlock {
  /// The block that holds m >= 0. Both ends are even.
  explicit LengthBlock(Int m) {
    const Int size = std::max<Int>(2, Int(std::bit_floor(static_cast<std::uint64_t>(m)) / 4));
    begin = m / size * size;
    end = begin + size;
  }

  Int begin = 0;
  Int end = 0;
};

}  // namespace jbound
