#include "jbound/windows/screen_plan.hpp"

#include "needs.hpp"

namespace jbound {
namespace {

/// At most so many of the last primes can be taken best first.
constexpr Int kBestFirst = 5;

/// The shortest window of a band spans about so many blocks.
constexpr Int kBlocksInWindow = 3;

/// The depths whose bits are set.
std::vector<Int> depths_in(Int set) {
  std::vector<Int> depths;
  for (Int d = 0; d <= kMaxScanDepth; ++d) {
    if (((set >> d) & 1) != 0) depths.push_back(d);
  }
  return depths;
}

class ScreenPlanner {
 public:
  ScreenPlanner(const Records& records, const WindowTables& known, Int base, Int depth)
      : side_(records.side()),
        p_(depth),
        needs_(records, known, p_, depth),
        base_(base),
        depth_(depth),
        known_(known) {}

  /// For the lengths low < n <= high, of which some are open.
  [[nodiscard]] std::vector<Screen> screens(Int low, Int high) const {
    const std::vector<Int> lengths = needs_.open_lengths(low, high);
    std::vector<Screen> screens;
    for (Int d = base_ + 1; d < depth_; ++d) screens.push_back(in_order(lengths, d));
    const Int all = depths_between(std::max(base_, depth_ - kBestFirst), depth_);
    for (Int set = all; set != 0; set = (set - 1) & all) add_best_first(lengths, set, screens);
    return screens;
  }

 private:
  /// p_d comes next, and each later prime takes at least what the tables say.
  [[nodiscard]] Screen in_order(const std::vector<Int>& lengths, Int d) const {
    Screen screen = blank(depths_between(d - 1, depth_), d, 1, lengths);
    for (const Int n : lengths) {
      Int need = needs_.need(n);
      for (Int later = d + 1; later <= depth_; ++later) need += needs_.removed(later, n);
      admit(screen, n, kSurvivorScore * need);
    }
    return screen;
  }

  /// Any prime of the set may come next, if no other is further from its mean on this side.
  void add_best_first(const std::vector<Int>& lengths, Int set,
                      std::vector<Screen>& screens) const {
    const std::vector<Int> depths = depths_in(set);
    const Int weight = std::ssize(depths);
    const Int density = density_without(set);
    const auto mean = [&](Int n, Int d) { return p_.floor_div(density * n, d) >> kSlopeBits; };
    const Int first = std::ssize(screens);
    for (const Int d : depths) screens.push_back(blank(set, d, weight, lengths));
    for (const Int n : lengths) {
      Int goal = kSurvivorScore * (needs_.need(n) - overlaps(depths, n));
      for (const Int d : depths) goal += mean(n, d);
      for (Int at = first; const Int d : depths)
        admit(screens[at++], n, goal - weight * mean(n, d));
    }
  }

  /// How many survivors the pairs of these primes take twice, at their kindest to this side.
  [[nodiscard]] Int overlaps(const std::vector<Int>& depths, Int n) const {
    const std::vector<Int>& most = known_.at(depths.front() - 1).most;
    Int sum = 0;
    for (auto one = depths.begin(); one != depths.end(); ++one) {
      for (auto other = depths.begin(); other != one; ++other) {
        sum += side_ == kMost ? most[p_.ceil_div(p_.ceil_div(n, *one), *other)]
                              : needs_.reach(p_.floor_div(p_.floor_div(n, *one), *other));
      }
    }
    return sum;
  }

  /// The mean score of a place, with kSlopeBits more bits, while this set remains. It steers the
  /// pruning, and any value is sound.
  [[nodiscard]] Int density_without(Int set) const {
    Int density = kSurvivorScore << kSlopeBits;
    for (const Int d : depths_in(depths_between(1, depth_) & ~set)) density -= density / p_[d];
    return density;
  }

  /// A screen that no window passes, with the slope at which a typical one scores 0.
  [[nodiscard]] Screen blank(Int set, Int d, Int weight, const std::vector<Int>& lengths) const {
    const Int slope =
        (density_without(set) * (p_[d] - weight) + (1 << (kSlopeBits - 1))) >> kSlopeBits;
    const Int rows = std::max<Int>(1, lengths.front() / (kBlocksInWindow * p_[d]));
    const Int nearest = lengths.front() / (rows * p_[d]);
    const Int farthest = ceil_div(lengths.back(), rows * p_[d]);
    return {
        set, d, weight, slope, rows, nearest, std::vector<Int>(farthest - nearest + 1, INT32_MAX)};
  }

  /// Lets the windows of n through whose 32 (S - weight c) reaches the goal.
  void admit(Screen& screen, Int n, Int goal) const {
    const Int p = p_[screen.depth];
    const Int score = side_ * goal - ceil_div(side_ * screen.slope * n, p);
    const Int block = screen.rows * p;
    for (const Int distance : {n / block, ceil_div(n, block)}) {
      Int& needed = screen.by_distance[distance - screen.nearest];
      needed = std::min(needed, score);
    }
  }

  Side side_;
  Primes p_;
  Needs needs_;
  Int base_;
  Int depth_;
  const WindowTables& known_;
};

}  // namespace

std::vector<ScreenedBand> plan_screened_bands(const Records& records, const WindowTables& known,
                                              Int base, Int depth, Int ratio,
                                              Int longest_filtered) {
  require_range("the longest filtered length", longest_filtered, 0, INT64_MAX);
  std::vector<ScreenedBand> bands;
  for (Band& band : plan_bands(records, known, base, depth, ratio))
    bands.push_back({std::move(band)});
  const ScreenPlanner planner(records, known, base, depth);
  for (Int at = 0; at < std::ssize(bands) && bands[at].band.longest > longest_filtered; ++at) {
    const Int low = at + 1 < std::ssize(bands) ? bands[at + 1].band.longest : 0;
    bands[at].screens = planner.screens(low, bands[at].band.longest);
  }
  return bands;
}

}  // namespace jbound
