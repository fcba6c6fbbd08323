// Which of a numbered sequence of units are finished.
#pragma once

#include <optional>
#include <set>

#include "store/record.hpp"

namespace jbound {

class Ledger {
 public:
  /// Units 0 to total - 1. `state` is an earlier state(), or empty.
  explicit Ledger(Int total = 0, const Record& state = {});

  /// The least unit that is neither finished nor handed out by this ledger.
  std::optional<Int> next();

  void finish(Int unit);

  [[nodiscard]] bool is_finished(Int unit) const {
    return unit < frontier_ || beyond_.contains(unit);
  }

  /// Every unit below this is finished.
  [[nodiscard]] Int frontier() const { return frontier_; }
  [[nodiscard]] Int finished() const { return frontier_ + std::ssize(beyond_); }
  [[nodiscard]] Int total() const { return total_; }
  [[nodiscard]] bool done() const { return frontier_ == total_; }
  [[nodiscard]] double share() const {
    return static_cast<double>(finished()) / static_cast<double>(std::max<Int>(1, total_));
  }

  [[nodiscard]] Record state() const;

 private:
  Int total_;
  Int frontier_ = 0;
  Int issued_ = 0;
  std::set<Int> beyond_;
};

}  // namespace jbound
