// What ranks send one another: a list of integers.
#pragma once

#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

using Message = std::vector<Int>;

/// Appends a list or a string, after its length.
template <typename Sequence>
void pack(Message& message, const Sequence& items) {
  message.push_back(std::ssize(items));
  message.insert(message.end(), items.begin(), items.end());
}

/// Reads a message from its start. Throws on reading past the end.
class Unpacker {
 public:
  explicit Unpacker(const Message& message) : message_(message) {}

  [[nodiscard]] bool done() const { return at_ == std::ssize(message_); }

  Int number() { return *take(1); }

  Message list() {
    const Int size = number();
    const auto first = take(size);
    return {first, first + size};
  }

  std::string text() {
    const Message letters = list();
    return {letters.begin(), letters.end()};
  }

 private:
  Message::const_iterator take(Int count) {
    if (count < 0 || count > std::ssize(message_) - at_) throw InputError("a record is cut short");
    at_ += count;
    return message_.begin() + (at_ - count);
  }

  const Message& message_;
  Int at_ = 0;
};

}  // namespace jbound
