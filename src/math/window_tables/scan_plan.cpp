#include "jbound/windows/scan_plan.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "needs.hpp"

namespace jbound {
namespace {

constexpr Int kUnit = kSurvivorScore << kSlopeBits;
constexpr Int kShortestBand = 64;
constexpr Int kNever = 1 << 30;

/// Any slope is sound. The best is that of the highest line under the needs at the band's middle,
/// among those on which a typical window loses score.
Int fit_slope(Side side, const std::vector<Int>& lengths, const std::vector<Int>& needs,
              Int mean_slope) {
  const auto intercept = [&](Int slope) {
    Int least = std::numeric_limits<Int>::max();
    for (std::size_t i = 0; i < lengths.size(); ++i) {
      least = std::min(least, side * (kUnit * needs[i] - slope * lengths[i]));
    }
    return least;
  };
  const Int middle = (lengths.front() + lengths.back()) / 2;
  const auto slope_at = [&](Int excess) {
    return std::clamp<Int>(mean_slope + side * excess, 0, kMaxSlope);
  };
  const auto height = [&](Int excess) {
    return intercept(slope_at(excess)) + side * slope_at(excess) * middle;
  };
  Int excess = 1 + kUnit / lengths.back();
  // A steeper line would pass near the origin, and let every short window through.
  const Int steepest = side * (kUnit * needs.back() / lengths.back() - mean_slope) / 2;
  const Int step = 1 + excess / 2;
  while (excess < steepest && height(excess + step) > height(excess)) excess += step;
  return slope_at(excess);
}

/// Lowers the filter's thresholds for a length. Before the prime strikes, the window holds between
/// `fewest` and `most` survivors.
void admit(Filter& filter, Side side, Int n, Int need, Int fewest, Int most) {
  const Int score = side * (kUnit * need - filter.slope * n) + filter.slope;
  const Int threshold = (score >> kSlopeBits) - kSurvivorScore - 1;
  filter.threshold = std::min(filter.threshold, threshold);
  const Int nearest = std::max<Int>(0, fewest - side - 1) / kChunkSize;
  const Int farthest = (most - side + kChunkSize - 2) / kChunkSize;
  filter.nearest = std::min(filter.nearest, nearest);
  if (std::ssize(filter.by_distance) <= farthest) filter.by_distance.resize(farthest + 1, kNever);
  for (Int k = nearest; k <= farthest; ++k) {
    filter.by_distance[k] = std::min(filter.by_distance[k], threshold);
  }
}

}  // namespace

std::vector<Band> plan_bands(const Records& records, const WindowTables& known, Int base, Int depth,
                             Int ratio) {
  const Side side = records.side();
  const Primes p(require_range("the depth", depth, 2, kMaxScanDepth));
  require_range("the base depth", base, 1, depth - 1);
  for (Int d = base; d < depth; ++d) {
    if (!known.contains(d)) throw InputError("the known tables lack depth " + std::to_string(d));
    require_table(known.at(d), records.max_length());
  }
  const Needs wanted(records, known, p, depth);

  std::vector<Band> bands;
  for (Int high = records.max_length(), low = 0; high > 0; high = low) {
    low = high <= kShortestBand ? 0 : high / require_range("the band ratio", ratio, 2, 1 << 20);
    const std::vector<Int> lengths = wanted.open_lengths(low, high);
    if (lengths.empty()) continue;
    std::vector<Int> needs;
    Int first_count = high;
    Int last_count = 0;
    for (const Int n : lengths) {
      const Int need = needs.emplace_back(wanted.need(n));
      first_count = std::min({first_count, need, wanted.reach(n)});
      last_count = std::max({last_count, need, wanted.reach(n)});
    }

    Band band{side, lengths.back(), first_count, {}, std::vector<Filter>(depth - base)};
    for (Int c = first_count; c <= last_count; ++c) band.marks.push_back(records[c].length);
    for (Int d = depth; d > base; --d) {
      const BigInt mean_slope = 2 * kUnit * p.totient(d) / p.primorial(d);
      Filter& filter = band.filters[d - base - 1];
      filter = {fit_slope(side, lengths, needs, mean_slope.get_si()), kNever, kNever};
      for (std::size_t i = 0; i < lengths.size(); ++i) {
        const Int n = lengths[i];
        const Int need = std::exchange(needs[i], needs[i] + wanted.removed(d, n));
        const Int extreme = side_of(known.at(d - 1), side)[n];
        admit(filter, side, n, need, std::min(needs[i], extreme), std::max(needs[i], extreme));
      }
      filter.by_distance.erase(filter.by_distance.begin(),
                               filter.by_distance.begin() + filter.nearest);
    }
    bands.push_back(std::move(band));
  }
  return bands;
}

}  // namespace jbound
