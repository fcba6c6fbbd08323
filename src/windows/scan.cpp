// A list of places is a region's survivors between two guards, which stand just outside it. Place
// t of a list with origin o is the odd integer 2 (o + t) + 1.
#include "jbound/windows/scan.hpp"

#include <algorithm>
#include <bit>
#include <limits>

#include "jbound/arith/dispatch.hpp"
#include "jbound/arith/primes.hpp"
#include "jbound/windows/lane_filter.hpp"

namespace jbound {
namespace {

Int period_of(const Primes& primes, Int depth) {
  return primes.primorial(depth).get_si() / 2;
}

/// The guards 0 and size + 1, and the survivors between them. origin >= 0.
void list_survivors(const Primes& primes, Int depth, Int origin, Int size,
                    std::vector<Place>& places) {
  std::vector<char> open(size + 1, 1);
  for (Int i = 2; i <= depth; ++i) {
    const Int p = primes[i];
    for (Int t = (p / 2 + p - origin % p) % p; t <= size; t += p) open[t] = 0;
  }
  places.assign(size + 2, 0);
  Int count = 1;
  for (Int t = 1; t <= size; ++t) {
    places[count] = static_cast<Place>(t);
    count += open[t];
  }
  places[count] = static_cast<Place>(size + 1);
  places.resize(count + 1);
}

/// Moves an origin by whole periods of one depth, so that the next prime strikes a chosen residue.
class Lift {
 public:
  Lift(const Primes& primes, Int depth) : p_(primes[depth]), period_(period_of(primes, depth - 1)) {
    while (period_ % p_ * inverse_ % p_ != 1) ++inverse_;
  }

  [[nodiscard]] Int origin(Int old, Int residue) const {
    return old + (p_ / 2 + 2 * p_ - old % p_ - residue) * inverse_ % p_ * period_;
  }

 private:
  Int p_;
  Int period_;
  Int inverse_ = 1;
};

/// Whether sign * (ends[i] - start) < limits[i] for some i.
JBOUND_VECTORISED bool any_below(const Place* ends, const Place* limits, Int size, Place start,
                                 Place sign) {
  Place signs = 0;
  for (Int i = 0; i < size; ++i) signs |= sign * (ends[i] - start) - limits[i];
  return signs < 0;
}

class Scan {
 public:
  Scan(const Band& band, const Primes& primes, Int base, Int last_start, Records& found)
      : band_(band), side_(band.side), last_start_(last_start), found_(found) {
    for (Int depth = base; const Filter& filter : band.filters) {
      ++depth;
      levels_.push_back({LaneFilter(primes[depth], side_, filter), Lift(primes, depth), {}});
    }
    for (const Int mark : band.marks) {
      const bool full = side_ == kLeast && mark == found.max_length();
      limits_.push_back(static_cast<Place>(full ? -2 * kMaxPlace : side_ * mark - 1));
    }
  }

  /// Follows each residue of the level's prime through the regions where its lane raised an alarm.
  void descend(std::size_t level, std::span<const Place> places, Int origin) {
    if (level == levels_.size()) return compare(places, origin);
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

  /// At the last depth: tries every count at each start from which a run reaches the threshold.
  /// Places a < b bound a window of b - a + side survivors, and of length their distance + side.
  void compare(std::span<const Place> places, Int origin) {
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
      for (Int i = 0; i < size; i += kBlock) {
        const Int end = std::min(size, i + kBlock);
        if (!any_below(&places[first + i], &limits_[i], end - i, places[a], Place(side_))) continue;
        for (Int j = i; j < end; ++j) consider(j, places[first + j] - places[a], origin + start);
      }
    }
  }

  void consider(Int index, Int distance, Int start) {
    if (side_ * distance >= limits_[index]) return;
    const Int count = band_.first_count + index;
    const Window window{count, std::min(distance + side_, found_.max_length()), start};
    found_.offer(window, found_[count].start < 0 || start < found_[count].start);
    limits_[index] = static_cast<Place>(side_ * found_[count].length);  // ties still count
  }

  static constexpr Int kBlock = 512;

  const Band& band_;
  Side side_;
  Int last_start_;
  Records& found_;
  std::vector<Level> levels_;
  std::vector<Place> limits_;  // side * distance must be below this, for each count of the band
};

void require_band(const Band& band, const Records& found) {
  if (band.side != found.side()) throw InputError("the band must have the side of the records");
  require_range("the band's longest length", band.longest, 1, kMaxScanLength);
  require_range("the band's first count", band.first_count, band.side == kMost ? 1 : 0,
                kMaxScanLength);
  // A window that is cut to the greatest length may lose survivors, which only kLeast allows.
  const Int last = band.side == kMost ? found.max_length() + 1 : kMaxScanLength;
  for (const Int mark : band.marks) require_range("a mark", mark, 0, last);
}

}  // namespace

Stretch half_period(Int base, Int max_length) {
  require_range("the base depth", base, 1, kMaxScanDepth);
  require_range("the length", max_length, 0, INT64_MAX);
  const Int period = period_of(Primes(base), base);
  return {period - (max_length / 2 + 1) % period,
          std::min(period, period / 2 + max_length / 2 + 2)};
}

void scan_band(const Band& band, Int base, const Stretch& stretch, Records& found) {
  require_range("the base depth", base, 1, kMaxScanDepth - 1);
  const Primes primes(base + require_range("the number of filters", std::ssize(band.filters), 1,
                                           kMaxScanDepth - base));
  require_range("the length", found.max_length(), 1, kMaxScanLength);
  require_range("the stretch", stretch.size, 1, kMaxStretch);
  require_band(band, found);
  const Int origin = require_range("the first start", stretch.first, 0, kMaxScanStart) - 1;
  std::vector<Place> places;
  list_survivors(primes, base, origin, stretch.size + band.longest, places);
  Scan(band, primes, base, stretch.size, found).descend(0, places, origin);
}

Records lift_records(const Records& before, Int depth) {
  const Primes primes(require_range("the depth", depth, 2, kMaxScanDepth));
  const Lift lift(primes, depth);
  const Int period = period_of(primes, depth - 1);
  Records lifted(before.side(), before.max_length());

  // Windows with one start are nested, so one pass serves them all.
  std::map<Int, std::vector<Window>> by_start;
  for (const Window& window : before.windows()) {
    require_range("a record's length", window.length, 1, 1 << 30);
    by_start[window.start % period].push_back(window);
  }
  std::vector<Place> places;
  for (const auto& [start, windows] : by_start) {
    const Int origin = start + period - 1;
    const Int size = std::min(before.max_length(), windows.back().length * 9 / 8 + 64);
    list_survivors(primes, depth - 1, origin, size, places);
    std::vector<Int> struck(primes[depth]);
    for (Int i = 1; i < std::ssize(places); ++i) {
      const Int residue = places[i] - primes.floor_div(places[i], depth) * primes[depth];
      const bool guard = i + 1 == std::ssize(places);
      if (before.side() == kMost && !guard) ++struck[residue];
      if (places[i] >= windows.front().length * 7 / 8) {
        const bool most = before.side() == kMost;
        const auto best =
            most ? std::ranges::min_element(struck) : std::ranges::max_element(struck);
        const Int beyond = most && !guard ? 0 : 1;
        Window window{i - beyond - *best, places[i] - beyond, 0};
        if (before.side() * (lifted[window.count].length - window.length) > 0) {
          window.start = lift.origin(origin, best - struck.begin()) + 1;
          lifted.offer(window);
        }
      }
      if (before.side() == kLeast) ++struck[residue];
    }
  }
  return lifted;
}

Records marks_below(const std::vector<Int>& counts, Side side) {
  Records marks(side, std::ssize(counts) - 1);
  for (Int n = 0; const Int count : counts) require_range("a table's count", count, 0, n++);
  for (Int n = 1; n < std::ssize(counts); ++n) marks.offer({counts[n], n + side, -1});
  if (side == kLeast) marks.offer({counts.back() + 1, marks.max_length(), -1});
  return marks;
}

}  // namespace jbound
