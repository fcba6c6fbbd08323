// Text that is written far faster than it could be formatted line by line, and is never held whole.
#pragma once

#include <algorithm>
#include <charconv>
#include <functional>
#include <string_view>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound::certificate {

class TextStream {
 public:
  /// It gets the text in order, a buffer at a time. Without one, the text is only counted.
  using Drain = std::function<void(std::string_view)>;

  explicit TextStream(Drain drain = {}) : drain_(std::move(drain)) {}

  /// `fill` gets room for so many bytes, and returns the end of what it has put there.
  template <typename Fill>
  TextStream& put(std::size_t room, const Fill& fill) {
    if (room > buffer_.size() - used_) {
      flush();
      buffer_.resize(std::max(buffer_.size(), room));
    }
    used_ = fill(buffer_.data() + used_) - buffer_.data();
    return *this;
  }

  TextStream& operator<<(std::string_view text) {
    return put(text.size(), [&](char* at) { return std::ranges::copy(text, at).out; });
  }
  TextStream& operator<<(Int number) {
    return put(kMostDigits,
               [&](char* at) { return std::to_chars(at, at + kMostDigits, number).ptr; });
  }
  TextStream& operator<<(char) = delete;  // it would be taken for a number

  void flush() {
    if (drain_) drain_({buffer_.data(), used_});
    drained_ += used_;
    used_ = 0;
  }

  /// In bytes, so far.
  [[nodiscard]] Int size() const { return static_cast<Int>(drained_ + used_); }

 private:
  static constexpr std::size_t kMostDigits = 20;

  Drain drain_;
  std::vector<char> buffer_ = std::vector<char>(1 << 18);
  std::size_t used_ = 0;
  std::size_t drained_ = 0;
};

}  // namespace jbound::certificate
