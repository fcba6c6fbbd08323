// What a job needs to resume, as a dataset in /state holds it: integers one after another, with
// each list after its length. The order is part of the file format.
#pragma once

#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

using Record = std::vector<Int>;

inline void append_list(Record& record, const std::vector<Int>& items) {
  record.push_back(std::ssize(items));
  record.insert(record.end(), items.begin(), items.end());
}

/// Reads a record from its start. Throws InputError on reading past the end.
class RecordReader {
 public:
  explicit RecordReader(const Record& record) : record_(record) {}

  [[nodiscard]] bool done() const { return at_ == std::ssize(record_); }

  Int number() { return *take(1); }

  bool flag() { return require_range("a flag in a record", number(), 0, 1) == 1; }

  std::vector<Int> list() {
    const Int size = number();
    const auto first = take(size);
    return {first, first + size};
  }

 private:
  Record::const_iterator take(Int count) {
    if (count < 0 || count > std::ssize(record_) - at_) throw InputError("a record is cut short");
    at_ += count;
    return record_.begin() + (at_ - count);
  }

  const Record& record_;
  Int at_ = 0;
};

}  // namespace jbound
