#include "comparison.hpp"

#include <algorithm>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

constexpr Int kCountsAtOnce = 512;

/// Whether sign * (ends[i] - start) < limits[i] for some i.
JBOUND_VECTORISED bool any_below(const Place* ends, const Place* limits, Int size, Place start,
                                 Place sign) {
  Place signs = 0;
  for (Int i = 0; i < size; ++i) signs |= sign * (ends[i] - start) - limits[i];
  return signs < 0;
}

}  // namespace

Comparison::Comparison(const Band& band, Int last_start, Records& found)
    : band_(band), side_(band.side), last_start_(last_start), found_(found) {
  for (const Int mark : band.marks) {
    const bool full = side_ == kLeast && mark == found.max_length();
    limits_.push_back(static_cast<Place>(full ? -2 * kMaxPlace : side_ * mark - 1));
  }
}

// Tries every count at each start from which a run reaches the threshold.
// Places a < b bound a window of b - a + side survivors, and of length their distance + side.
void Comparison::compare(std::span<const Place> places, Int origin) {
  const Filter& filter = band_.filters.back();
  const Int guards = side_ == kMost ? 1 : 0;  // a guard is no survivor
  const Int last = std::ssize(places) - 1 - guards;
  const auto share = [&](Int i) { return (filter.slope * places[i]) >> kSlopeBits; };
  Int best = 0;
  for (Int a = last; a >= guards; --a) {
    if (a < last)
      best = std::max<Int>(0, best + side_ * (kSurvivorScore - share(a + 1) + share(a)));
    const Int start = places[a] + 1 - guards;
    if (best < filter.threshold || start > last_start_) continue;
    const Int first = a + band_.first_count - side_;
    const Int size = std::min(std::ssize(limits_), last + 1 - first);
    for (Int i = 0; i < size; i += kCountsAtOnce) {
      const Int end = std::min(size, i + kCountsAtOnce);
      if (!any_below(&places[first + i], &limits_[i], end - i, places[a], Place(side_))) continue;
      for (Int j = i; j < end; ++j) consider(j, places[first + j] - places[a], origin + start);
    }
  }
}

void Comparison::consider(Int index, Int distance, Int start) {
  if (side_ * distance >= limits_[index]) return;
  const Int count = band_.first_count + index;
  const Window window{count, std::min(distance + side_, found_.max_length()), start};
  found_.offer(window, found_[count].start < 0 || start < found_[count].start);
  limits_[index] = static_cast<Place>(side_ * found_[count].length);  // ties still count
}

}  // namespace jbound
