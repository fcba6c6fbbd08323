// Sums of step functions, sieved through their differences.
#pragma once

#include <algorithm>
#include <limits>
#include <span>

#include "jbound/arith/table.hpp"

namespace jbound {

using Weight = std::int16_t;
using Weights = Table<Weight>;

/// No weight is larger, and fewer than 128 meet at one position, so their sum fits a Weight.
inline constexpr Int kMaxWeight = 255;

/// Throws std::overflow_error if |value| > kMaxWeight.
Weight to_weight(Int value);

/// to_weight(now - before), for any two values.
inline Weight weight_between(Int before, Int now) {
  Int step = 0;
  if (__builtin_sub_overflow(now, before, &step)) step = INT64_MAX;
  return -kMaxWeight <= step && step <= kMaxWeight ? static_cast<Weight>(step) : to_weight(step);
}

/// A step of weights[y mod size] at x = stride * y + offset, for first <= y <= last.
/// 1 <= stride <= kMaxLength, |offset| <= kMaxLength and first >= 0.
struct Steps {
  const Weight* weights = nullptr;
  Int size = 0;
  Int stride = 1;
  Int offset = 0;
  Int first = 0;
  Int last = 0;

  /// The weights, of which there are some, repeat while stride * y <= kMaxLength.
  static Steps periodic(const Weights& weights, Int stride, Int offset = 0, Int first = 0);

  /// Each weight serves once; leading zeros are skipped.
  static Steps finite(const Weights& weights, Int stride, Int offset = 0, Int first = 0);

  /// These steps of f(x) as steps of f(floor((x - shift) / factor)). For factor >= 1; the new
  /// stride and offset must be within the limits.
  [[nodiscard]] Steps stretched(Int factor, Int shift = 0) const;
};

/// value(y) - value(y - 1) for 0 < y < size, after a 0. For 0 <= size <= kMaxEntries.
/// Each goes through to_weight.
template <typename Value>
std::vector<Weight> differences(Int size, const Value& value) {
  std::vector<Weight> weights(require_range("the size", size, 0, kMaxEntries));
  if (size == 0) return weights;
  for (Int y = 1, before = value(0); y < size; ++y) {
    const Int now = value(y);
    weights[y] = weight_between(before, now);
    before = now;
  }
  return weights;
}

/// The least multiple of a period >= 1 that is long enough to keep inner loops long.
inline Int padded_period(Int period) {
  return ceil_div(4096, require_range("the period", period, 1, INT64_MAX)) * period;
}

/// The differences of a function whose differences have the given period, from 1 to kMaxEntries.
template <typename Value>
std::vector<Weight> periodic_differences(Int period, const Value& value) {
  std::vector<Weight> weights = differences(padded_period(period), value);
  weights[0] = weight_between(value(period - 1), value(period));
  return weights;
}

/// Yields the summed steps at consecutive positions, a cache-sized segment at a time.
/// Unchecked: each sum fits a Weight. One that does not is right modulo 2^16.
class StepSieve {
 public:
  /// Covers begin <= x < end, both from -kMaxLength to kMaxLength + 1. There is no segment until
  /// the first advance().
  StepSieve(Int begin, Int end);

  /// Adds the steps at positions >= from, for low() <= from <= kMaxLength + 1. Those that fall in
  /// the range need a stride and a size below 2^31.
  void add(std::span<const Steps> steps, Int from);

  /// Moves to the next segment; false at the end.
  bool advance();

  /// The segment: cells()[i] is the total step at position low() + i.
  [[nodiscard]] Int low() const { return low_; }
  [[nodiscard]] std::span<const Weight> cells() const { return {cells_.data(), cells_.size()}; }

  struct Cursor {
    const Weight* weights;
    Int position;
    Int end;  // no step at or after this position
    std::int32_t stride;
    std::int32_t index;
    std::int32_t size;
  };

 private:
  Int low_;
  Int end_;
  std::vector<Weight> cells_;
  std::vector<Cursor> dense_;   // strides that meet a first-level cache block many times
  std::vector<Cursor> sparse_;  // the others
};

/// The summed steps at 0 <= x < size <= kMaxEntries, by a StepSieve. Every prime steps at x = 1,
/// so that sum may exceed kMaxWeight.
std::vector<Weight> sum_steps(std::span<const Steps> steps, Int size);

/// The same sums, checked for use as weights.
std::vector<Weight> summed_weights(std::span<const Steps> steps, Int size);

}  // namespace jbound
