// The master's account of one method's least search.
#pragma once

#include <optional>

#include "jbound/bounds/search.hpp"
#include "store/document.hpp"
#include "store/record.hpp"

namespace jbound {

/// The lengths are cut into stretches, the same in every run; stretch 0 is the short lengths. A
/// stretch reports where each k first crosses in it. The crossing is the least m of all once every
/// earlier stretch has been seen without one, so reports take effect in order.
class LeastTrack {
 public:
  /// Stretch s >= 1 covers from stretch_begin(s) up to stretch_begin(s + 1), less the short
  /// lengths.
  static Int stretch_begin(Int stretch);

  /// `wanted` are the k still to be found, in order. `state` is an earlier state(), or empty.
  LeastTrack(std::vector<Int> wanted, const Record& state);

  [[nodiscard]] bool done() const { return found_ == std::ssize(wanted_); }

  /// The greatest k wanted; the search is not done.
  [[nodiscard]] Int top() const { return wanted_.back(); }

  /// The next stretch that begins at or below `limit`, a length where top() is known to cross.
  std::optional<Int> next(Int limit);

  /// Adds to `column` the bounds that have become final.
  void merge(Int stretch, Crossings crossings, Column& column);

  /// How many lengths have been searched.
  [[nodiscard]] Int searched() const;

  [[nodiscard]] Record state() const;

 private:
  std::vector<Int> wanted_;
  Int found_ = 0;
  Int frontier_ = 0;  // no k that is still wanted, or a greater one, crosses before this stretch
  Int issued_ = 0;
  std::map<Int, Crossings> waiting_;
};

}  // namespace jbound
