// The last step of the scan: the windows that no test has ruled out meet the records.
#pragma once

#include "jbound/windows/lane_filter.hpp"

namespace jbound {

class Comparison {
 public:
  /// Offers to `found` the windows of the band that start at a place up to `last_start`. Both must
  /// outlive it.
  Comparison(const Band& band, Int last_start, Records& found);

  /// `places` are the survivors of a region at the last depth, between two guards.
  void compare(std::span<const Place> places, Int origin);

 private:
  void consider(Int index, Int distance, Int start);

  const Band& band_;
  Side side_;
  Int last_start_;
  Records& found_;
  std::vector<Place> limits_;  // side * distance must be below this, for each count of the band
};

}  // namespace jbound
