// Kadane's algorithm in 16-bit lanes: the best run that ends at a place is the running sum less
// its least value so far. The kernels return how many chunks they could score without risk of
// overflow; the rest raise every alarm.
#include "jbound/windows/lane_filter.hpp"

#include <algorithm>

#include "jbound/arith/dispatch.hpp"
#include "scores.hpp"

namespace jbound {
namespace {

using Work = LaneFilter::Work;

// A chunk moves a sum by at most 40 * kMaxSpan + 32 * kChunkSize + 1, so with a carry of at most
// kMaxCarry no run's score leaves 16 bits.
constexpr Int kMaxSpan = 400;
constexpr Score kMaxCarry = 12'000;

/// False if the places fall somewhere.
JBOUND_VECTORISED bool prepare(const Place* __restrict places, Int size, Int p, Side side,
                               Int slope, Score* __restrict steps,
                               std::uint8_t* __restrict residues) {
  const auto prime = static_cast<std::uint32_t>(p);
  const std::uint32_t reciprocal = UINT32_MAX / prime + 1;
  const auto share = [factor = static_cast<std::uint32_t>(slope)](Place place) {
    return static_cast<int>((factor * place) >> kSlopeBits);  // modulo 2^16
  };
  int falls = 0;
  for (Int i = 1; i < size; ++i) {
    falls |= places[i] < places[i - 1] ? 1 : 0;
    const auto place = static_cast<std::uint32_t>(places[i]);
    const auto quotient = static_cast<std::uint32_t>((std::uint64_t{place} * reciprocal) >> 32);
    residues[i] = static_cast<std::uint8_t>(place - quotient * prime);
    const Score step = wrapped(int{kSurvivorScore} - share(places[i]) + share(places[i - 1]));
    steps[i] = wrapped(static_cast<Score>(side) * step);
  }
  return falls == 0;
}

/// For windows that may lie within one chunk.
template <std::size_t kWidth>
JBOUND_VECTORISED Int score_short(std::span<const Place> places, Work& work) {
  std::array<Score, kWidth> sum{};
  Int chunk = 0;
  for (Int first = 1; first < std::ssize(places); first += kChunkSize, ++chunk) {
    const Int end = std::min(first + kChunkSize, std::ssize(places));
    if (places[end - 1] - places[first - 1] > kMaxSpan) break;
    std::array<Score, kWidth> low{};
    std::array<Score, kWidth> best{};
    for (Int i = first; i < end; ++i) {
      const Score* drop = work.drops[work.residues[i]].data();
      for (std::size_t r = 0; r < kWidth; ++r) {
        sum[r] = wrapped(sum[r] + wrapped(work.steps[i] + drop[r]));
        low[r] = least(low[r], sum[r]);
        best[r] = most(best[r], wrapped(sum[r] - low[r]));
      }
    }
    Score room = 0;
    for (std::size_t r = 0; r < kWidth; ++r) {
      sum[r] = wrapped(sum[r] - low[r]);
      room |= wrapped(kMaxCarry - sum[r]);
      best[r] = wrapped(best[r] - work.threshold);
    }
    if (room < 0) break;
    work.alarms[chunk] = mask_of(best);
  }
  return chunk;
}

/// For windows that start in an earlier chunk. Where the best run of any length is good enough, it
/// tries each distance between the chunks against its own threshold.
template <std::size_t kWidth>
JBOUND_VECTORISED Int score_long(std::span<const Place> places, Work& work) {
  std::array<Score, kWidth> carry{};
  std::array<Score, kWidth> total{};
  Int chunk = 0;
  for (Int first = 1; first < std::ssize(places); first += kChunkSize, ++chunk) {
    const Int end = std::min(first + kChunkSize, std::ssize(places));
    if (places[end - 1] - places[first - 1] > kMaxSpan) break;
    std::array<Score, kWidth> sum{};
    std::array<Score, kWidth> low{};
    std::array<Score, kWidth> high{};
    for (Int i = first; i < end; ++i) {
      const Score* drop = work.drops[work.residues[i]].data();
      for (std::size_t r = 0; r < kWidth; ++r) {
        sum[r] = wrapped(sum[r] + wrapped(work.steps[i] + drop[r]));
        low[r] = least(low[r], sum[r]);
        high[r] = most(high[r], sum[r]);
      }
    }
    Score room = 0;
    Score quiet = -1;
    Score* __restrict lows = work.lows[chunk].data();
    const Score threshold = work.threshold;
    for (std::size_t r = 0; r < kWidth; ++r) {
      quiet &= wrapped(carry[r] + high[r] - threshold);
      carry[r] = most(wrapped(carry[r] + sum[r]), wrapped(sum[r] - low[r]));
      room |= wrapped(kMaxCarry - carry[r]);
      lows[r] = wrapped(total[r] + low[r]);
      high[r] = wrapped(total[r] + high[r]);
      total[r] = wrapped(total[r] + sum[r]);
    }
    if (room < 0) break;
    work.alarms[chunk] = 0;
    if (quiet < 0) continue;

    std::array<Score, kWidth> missed;
    missed.fill(-1);
    const Int from = chunk - work.nearest;
    for (Int k = 0, count = std::min(from + 1, std::ssize(work.by_distance)); k < count; ++k) {
      const Score* start = work.lows[from - k].data();
      for (std::size_t r = 0; r < kWidth; ++r) {
        missed[r] = wrapped(high[r] - start[r]) < work.by_distance[k] ? missed[r] : Score{0};
      }
    }
    work.alarms[chunk] = mask_of(missed);
  }
  return chunk;
}

}  // namespace

LaneFilter::LaneFilter(Int p, Side side, const Filter& filter)
    : p_(require_range("the prime", p, 3, kLanes - 1)),
      side_(require_side(side)),
      slope_(require_range("the slope", filter.slope, 0, kMaxSlope)) {
  const auto narrow = [](Int score) {  // a lower threshold is sound
    return score < -3000 ? Score{INT16_MIN} : static_cast<Score>(std::min<Int>(score, kMaxCarry));
  };
  work_.threshold = most(0, narrow(filter.threshold));
  work_.nearest = filter.nearest;
  for (const Int score : filter.by_distance) work_.by_distance.push_back(narrow(score));
  work_.drops.resize(p);
  for (Int r = 0; r < p; ++r) work_.drops[r][r] = static_cast<Score>(-side * kSurvivorScore);
  std::fill(work_.drops[0].begin() + p, work_.drops[0].end(), work_.drops[0][0]);  // spare lanes
}

void LaneFilter::run(std::span<const Place> places) {
  if (!places.empty()) {
    require_range("a place", places.front(), 0, kMaxPlace - 1);
    require_range("a place", places.back(), 0, kMaxPlace - 1);
  }
  work_.alarms.resize(ceil_div(std::ssize(places) - 1, kChunkSize));
  if (work_.steps.size() < places.size()) {
    work_.steps.resize(places.size());
    work_.residues.resize(places.size());
    work_.lows.resize(work_.alarms.size());
  }
  if (!prepare(places.data(), std::ssize(places), p_, side_, slope_, work_.steps.data(),
               work_.residues.data())) {
    throw InputError("the places must not fall");
  }
  Int scored = 0;
  if (work_.nearest > 0) {
    scored = p_ <= 32 ? score_long<32>(places, work_) : score_long<kLanes>(places, work_);
  } else {
    scored = p_ <= 32 ? score_short<32>(places, work_) : score_short<kLanes>(places, work_);
  }
  const std::uint64_t all = (std::uint64_t{1} << p_) - 1;
  for (Int chunk = 0; std::uint64_t & alarm : work_.alarms)
    alarm = chunk++ < scored ? alarm & all : all;
}

}  // namespace jbound
