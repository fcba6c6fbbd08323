#include "jbound/windows/records.hpp"

#include <algorithm>
#include <numeric>

namespace jbound {

Records::Records(Side side, Int max_length)
    : side_(require_side(side)),
      max_length_(require_range("the length", max_length, 0, INT64_MAX - 1)),
      by_count_{{0, 0, 0}} {}

Window Records::operator[](Int count) const {
  require_range("a window's count", count, 0, INT64_MAX);
  return count < std::ssize(by_count_) ? by_count_[count]
                                       : Window{count, side_ == kMost ? max_length_ + 1 : 0, -1};
}

bool Records::offer(const Window& window, bool wins_tie) {
  require_range("a window's length", window.length, 0, INT64_MAX);
  const Int length = side_ == kLeast ? std::min(window.length, max_length_) : window.length;
  const Int gain = side_ * ((*this)[window.count].length - length);
  if (gain < (wins_tie ? 0 : 1)) return false;
  require_range("a window's count", window.count, 0, std::min(max_length_ + 1, kMaxEntries - 1));
  while (std::ssize(by_count_) <= window.count) by_count_.push_back((*this)[std::ssize(by_count_)]);
  by_count_[window.count] = {window.count, length, window.start};
  return true;
}

std::vector<Window> Records::windows() const {
  std::vector<Window> held = by_count_;
  std::erase_if(held, [&](const Window& w) { return w.length < 1 || w.length > max_length_; });
  return held;
}

std::vector<Int> Records::counts() const {
  std::vector<Int> counts(require_range("the length", max_length_, 0, kMaxEntries - 1) + 1);
  if (side_ == kLeast) std::iota(counts.begin(), counts.end(), 0);
  for (const Window& window : windows()) {
    Int& count = counts[window.length];
    if (side_ * window.count > side_ * count) count = window.count;
  }
  for (Int n = 1; n <= max_length_; ++n) {  // a longer window holds a shorter one
    const Int m = max_length_ - n;
    if (side_ == kMost) counts[n] = std::max(counts[n], counts[n - 1]);
    if (side_ == kLeast) counts[m] = std::min(counts[m], counts[m + 1]);
  }
  // One more integer adds at most 1. Allowing 2 leaves the scan to find each extreme's own window.
  for (Int n = 1; side_ == kLeast && n <= max_length_; ++n) {
    counts[n] = std::min(counts[n], counts[n - 1] + 2);
  }
  return counts;
}

}  // namespace jbound
