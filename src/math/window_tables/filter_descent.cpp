#include <algorithm>
#include <bit>

#include "descent.hpp"
#include "lift.hpp"

namespace jbound {
namespace {

class FilterDescent {
 public:
  FilterDescent(const Band& band, const Base& base, Comparison& comparison)
      : band_(band), comparison_(comparison) {
    for (Int depth = base.depth; const Filter& filter : band.filters) {
      ++depth;
      levels_.push_back(
          {LaneFilter(base.primes[depth], band.side, filter), Lift(base.primes, depth), {}});
    }
  }

  /// Follows each residue of the level's prime through the regions where its lane raised an alarm.
  void descend(std::size_t level, std::span<const Place> places, Int origin) {
    if (level == levels_.size()) return comparison_.compare(places, origin);
    LaneFilter& filter = levels_[level].filter;
    filter.run(places);
    std::array<Region, LaneFilter::kLanes> regions;
    std::uint64_t open = 0;
    for (Int chunk = 0; chunk < std::ssize(filter.alarms()); ++chunk) {
      if (filter.alarms()[chunk] == 0) continue;
      const Int before = chunk * kChunkSize;
      const Region region{std::max<Int>(places[0], places[before] - band_.longest),
                          std::min(before + kChunkSize + 1, std::ssize(places) - 1)};
      for (std::uint64_t left = filter.alarms()[chunk]; left != 0; left &= left - 1) {
        const int lane = std::countr_zero(left);
        const bool is_open = ((open >> lane) & 1) != 0;
        if (is_open && region.guard < places[regions[lane].last]) {
          regions[lane].last = region.last;
          continue;
        }
        if (is_open) follow(level, places, origin, lane, regions[lane]);
        regions[lane] = region;
      }
      open |= filter.alarms()[chunk];
    }
    for (; open != 0; open &= open - 1) {
      follow(level, places, origin, std::countr_zero(open), regions[std::countr_zero(open)]);
    }
  }

 private:
  struct Level {
    LaneFilter filter;
    Lift lift;
    std::vector<Place> kept;
  };

  struct Region {
    Int guard;  // the place of the first guard
    Int last;   // the index of the second
  };

  void follow(std::size_t level, std::span<const Place> places, Int origin, int lane,
              const Region& region) {
    Level& step = levels_[level];
    if (step.kept.size() < places.size()) step.kept.resize(places.size());
    const std::uint8_t* residues = step.filter.residues();
    const auto nearest = places.begin() + region.last;
    const Int reach = std::min(region.last, *nearest - region.guard);
    Place* next = step.kept.data();
    *next++ = static_cast<Place>(region.guard);
    for (Int i = std::upper_bound(nearest - reach, nearest, region.guard) - places.begin();
         i < region.last; ++i) {
      *next = places[i];
      next += residues[i] != lane ? 1 : 0;
    }
    *next++ = *nearest;
    descend(level + 1, {step.kept.data(), next}, step.lift.origin(origin, lane));
  }

  const Band& band_;
  Comparison& comparison_;
  std::vector<Level> levels_;
};

}  // namespace

void descend_by_filters(const Band& band, const Base& base, std::span<const Place> places,
                        Comparison& comparison) {
  FilterDescent(band, base, comparison).descend(0, places, base.origin);
}

}  // namespace jbound
