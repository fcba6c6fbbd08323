// Kadane's algorithm in 16-bit lanes: the best run that ends at a place is the running sum less
// its least value so far.
#include "jbound/windows/lane_filter.hpp"

#include <algorithm>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

using Lanes = LaneFilter::Lanes;
using Score = std::int16_t;
constexpr Int kChunk = LaneFilter::kChunk;

// A chunk moves a sum by at most 40 * kMaxSpan + 32 * kChunk + 1, so with a carry of at most
// kMaxCarry no score leaves 16 bits.
constexpr Int kMaxSpan = 400;
constexpr Score kMaxCarry = 12'000;

JBOUND_VECTORISED void prepare(const Place* __restrict places, Int size, Int p, Side side,
                               Int slope, Score* __restrict steps,
                               std::uint8_t* __restrict residues) {
  const auto prime = static_cast<std::uint32_t>(p);
  const std::uint32_t reciprocal = UINT32_MAX / prime + 1;
  const auto sign = static_cast<Score>(side);
  for (Int i = 1; i < size; ++i) {
    const auto place = static_cast<std::uint32_t>(places[i]);
    const auto quotient = static_cast<std::uint32_t>((std::uint64_t{place} * reciprocal) >> 32);
    residues[i] = static_cast<std::uint8_t>(place - quotient * prime);
    const int share = slope_score(slope, places[i]) - slope_score(slope, places[i - 1]);
    steps[i] = static_cast<Score>(sign * (int{kSurvivorScore} - share));
  }
}

/// Returns how many chunks it could score without risk of overflow.
template <Int kWidth>
JBOUND_VECTORISED Int score(std::span<const Place> places, const Score* steps,
                            const std::uint8_t* residues, const Lanes* drops,
                            const Lanes& thresholds, std::uint64_t* alarms) {
  std::array<Score, kWidth> sum{};
  Int chunk = 0;
  for (Int first = 1; first < std::ssize(places); first += kChunk) {
    const Int end = std::min(first + kChunk, std::ssize(places));
    if (places[end - 1] - places[first - 1] > kMaxSpan) break;
    std::array<Score, kWidth> low{};
    std::array<Score, kWidth> best{};
    for (Int i = first; i < end; ++i) {
      const Score step = steps[i];
      const Score* drop = drops[residues[i]].data();
      for (Int r = 0; r < kWidth; ++r) {
        sum[r] = static_cast<Score>(sum[r] + static_cast<Score>(step + drop[r]));
        low[r] = sum[r] < low[r] ? sum[r] : low[r];
        const auto run = static_cast<Score>(sum[r] - low[r]);
        best[r] = run > best[r] ? run : best[r];
      }
    }
    Score quiet = -1;  // negative while every lane is below its threshold
    for (Int r = 0; r < kWidth; ++r) {
      sum[r] = static_cast<Score>(sum[r] - low[r]);
      quiet &= static_cast<Score>(best[r] - thresholds[r]);
    }
    std::uint64_t mask = 0;
    if (quiet >= 0) {
      for (Int r = 0; r < kWidth; ++r) mask |= std::uint64_t{best[r] >= thresholds[r]} << r;
      if (std::ranges::max(sum) > kMaxCarry) break;
    }
    alarms[chunk++] = mask;
  }
  return chunk;
}

}  // namespace

LaneFilter::LaneFilter(Int p, Side side, const Filter& filter)
    : p_(require_range("the prime", p, 3, kLanes - 1)),
      side_(side),
      slope_(require_range("the slope", filter.slope, 0, kMaxSlope)),
      drops_(p) {
  thresholds_.fill(static_cast<Score>(std::clamp<Int>(filter.threshold, 0, kMaxCarry)));
  for (Int r = 0; r < p; ++r) {
    drops_[r].fill(0);
    drops_[r][r] = static_cast<Score>(-side * kSurvivorScore);
    std::fill(drops_[r].begin() + p, drops_[r].end(), drops_[r][0]);  // spare lanes copy lane 0
  }
}

void LaneFilter::run(std::span<const Place> places) {
  chunks_ = ceil_div(std::ssize(places) - 1, kChunk);
  if (steps_.size() < places.size()) {
    steps_.resize(places.size());
    residues_.resize(places.size());
    alarms_.resize(chunks_ + 1);
  }
  prepare(places.data(), std::ssize(places), p_, side_, slope_, steps_.data(), residues_.data());
  const Int scored = p_ <= kLanes / 2
                         ? score<kLanes / 2>(places, steps_.data(), residues(), drops_.data(),
                                             thresholds_, alarms_.data())
                         : score<kLanes>(places, steps_.data(), residues(), drops_.data(),
                                         thresholds_, alarms_.data());
  const std::uint64_t all = (std::uint64_t{1} << p_) - 1;
  for (Int chunk = 0; chunk < static_cast<Int>(chunks_); ++chunk) {
    alarms_[chunk] = chunk < scored ? alarms_[chunk] & all : all;
  }
}

}  // namespace jbound
