// The most extreme windows found so far at one depth. A window is the run of odd integers 2u + 1
// with start <= u < start + length.
#pragma once

#include "jbound/windows/window_tables.hpp"

namespace jbound {

/// Each side has a sign, which makes "more extreme" mean "greater".
enum Side : Int { kLeast = -1, kMost = 1 };
inline constexpr Side kSides[] = {kLeast, kMost};

/// Throws InputError unless the side is one of the two, as every function does that takes one.
inline Side require_side(Side side) {
  if (side != kLeast && side != kMost) throw InputError("the side must be kLeast or kMost");
  return side;
}

inline const std::vector<Int>& side_of(const WindowTable& table, Side side) {
  return require_side(side) == kMost ? table.most : table.least;
}

struct Window {
  Int count = 0;  ///< of survivors
  Int length = 0;
  Int start = -1;  ///< negative if the entry is only a mark to beat
};

/// For each count, the shortest window (kMost) or the longest (kLeast), up to a greatest length.
/// A window that was cut to that length may hold fewer than its count.
class Records {
 public:
  /// For 0 <= max_length < INT64_MAX.
  Records(Side side, Int max_length);

  [[nodiscard]] Side side() const { return side_; }
  [[nodiscard]] Int max_length() const { return max_length_; }

  /// The record for a count >= 0. If there is none, any window of at most max_length() beats it.
  [[nodiscard]] Window operator[](Int count) const;

  /// Keeps a window that beats the record, or equals it if `wins_tie`. True if it was kept.
  /// Its count and length are >= 0, and on kLeast it is cut to max_length(). To be kept, its count
  /// must be at most max_length() + 1, and below kMaxEntries.
  bool offer(const Window& window, bool wins_tie = false);

  /// All that are held, by count.
  [[nodiscard]] std::vector<Window> windows() const;

  /// The most extreme count that the records prove for each length from 0 to max_length(),
  /// which must be below kMaxEntries.
  [[nodiscard]] std::vector<Int> counts() const;

 private:
  Side side_;
  Int max_length_;
  std::vector<Window> by_count_;
};

}  // namespace jbound
