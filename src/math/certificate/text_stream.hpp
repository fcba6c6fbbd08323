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

  TextStream& operator<<(std::string_view text) {
    if (text.size() > buffer_.size() - used_) make_room(text.size());
    std::ranges::copy(text, buffer_.data() + used_);
    used_ += text.size();
    return *this;
  }

  TextStream& operator<<(Int number) {
    if (kMostDigits > buffer_.size() - used_) make_room(kMostDigits);
    char* const first = buffer_.data() + used_;
    used_ += std::to_chars(first, first + kMostDigits, number).ptr - first;
    return *this;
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

  void make_room(std::size_t bytes) {
    flush();
    buffer_.resize(std::max(buffer_.size(), bytes));
  }

  Drain drain_;
  std::vector<char> buffer_ = std::vector<char>(1 << 18);
  std::size_t used_ = 0;
  std::size_t drained_ = 0;
};

}  // namespace jbound::certificate
