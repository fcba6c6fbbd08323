// Arithmetic on 16-bit lanes, written so that the compiler keeps it in 16 bits.
#pragma once

#include <array>
#include <cstdint>

namespace jbound {

using Score = std::int16_t;

constexpr Score least(Score a, Score b) {
  return a < b ? a : b;
}

constexpr Score most(Score a, Score b) {
  return a > b ? a : b;
}

constexpr Score wrapped(int value) {
  return static_cast<Score>(value);
}

/// A bit for each lane whose value is not negative.
template <std::size_t kWidth>
[[gnu::always_inline]] inline std::uint64_t mask_of(const std::array<Score, kWidth>& values) {
  Score all = -1;
  for (const Score value : values) all &= value;
  if (all < 0) return 0;
  std::uint64_t mask = 0;
  for (std::size_t r = 0; r < kWidth; ++r) mask |= std::uint64_t{values[r] >= 0} << r;
  return mask;
}

}  // namespace jbound
