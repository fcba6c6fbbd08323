#include "jbound/windows/scan_plan.hpp"

#include <algorithm>
#include <limits>

#include "jbound/arith/primes.hpp"

namespace jbound {
namespace {

constexpr Int kUnit = kSurvivorScore << kSlopeBits;
constexpr Int kShortestBand = 64;

/// Any slope is sound. The best is that of the highest line under the needs at the band's middle,
/// among those on which a typical window loses score.
Filter fit_filter(Side side, const std::vector<Int>& lengths, const std::vector<Int>& needs,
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
  for (const Int step = 1 + excess / 2; height(excess + step) > height(excess);) excess += step;
  const Int slope = slope_at(excess);
  return {slope, ((intercept(slope) + slope) >> kSlopeBits) - kSurvivorScore - 1};
}

}  // namespace

std::vector<Band> plan_bands(const Records& records, const WindowTables& known, Int base, Int depth,
                             Int ratio) {
  const Side side = records.side();
  const Primes p(require_range("the depth", depth, 2, kMaxScanDepth));
  require_range("the base depth", base, 1, depth - 1);
  // The number of survivors that p_d takes from a window, at its kindest to this side.
  const auto removed = [&](Int d, Int n) {
    const WindowTable& before = known.at(d - 1);
    return side == kMost ? before.least[p.floor_div(n, d)] : before.most[p.ceil_div(n, d)];
  };
  const std::vector<Int> counts = records.counts();
  const std::vector<Int>& extremes = side_of(known.at(depth - 1), side);

  std::vector<Band> bands;
  for (Int high = records.max_length(), low = 0; high > 0; high = low) {
    low = high <= kShortestBand ? 0 : high / require_range("the band ratio", ratio, 2, 1 << 20);
    std::vector<Int> lengths;
    std::vector<Int> needs;
    Int first_count = high;
    Int last_count = 0;
    for (Int n = low + 1; n <= high; ++n) {
      const Int need = counts[n] + side;
      const Int reach = std::max<Int>(0, extremes[n] - removed(depth, n));
      if (side * need > side * reach) continue;  // the record meets Buchstab's bound
      lengths.push_back(n);
      needs.push_back(need);
      first_count = std::min({first_count, need, reach});
      last_count = std::max({last_count, need, reach});
    }
    if (lengths.empty()) continue;

    Band band{side, lengths.back(), first_count, {}, std::vector<Filter>(depth - base)};
    for (Int c = first_count; c <= last_count; ++c) band.marks.push_back(records[c].length);
    for (Int d = depth; d > base; --d) {
      const BigInt mean_slope = 2 * kUnit * p.totient(d) / p.primorial(d);
      band.filters[d - base - 1] = fit_filter(side, lengths, needs, mean_slope.get_si());
      for (std::size_t i = 0; i < lengths.size(); ++i) needs[i] += removed(d, lengths[i]);
    }
    bands.push_back(std::move(band));
  }
  return bands;
}

}  // namespace jbound
