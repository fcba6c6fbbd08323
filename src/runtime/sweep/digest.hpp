// A short name for a long list of numbers. It shows that two lists differ, but it is no signature.
#pragma once

#include <bit>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// Files hold these, so the steps must not change.
class Digest {
 public:
  void add(Int number) {
    state_ = std::rotl((state_ ^ static_cast<std::uint64_t>(number)) * kOdd, 29);
  }
  [[nodiscard]] std::uint32_t value() const {
    return static_cast<std::uint32_t>(((state_ ^ state_ >> 32) * kOdd) >> 32);
  }

 private:
  static constexpr std::uint64_t kOdd = 0x9e3779b97f4a7c15;  // 2^64 over the golden ratio
  std::uint64_t state_ = kOdd;
};

}  // namespace jbound
