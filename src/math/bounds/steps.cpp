#include "jbound/bounds/steps.hpp"

#include <algorithm>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

constexpr Int kSegment = 1 << 19;  // cells; 1 MB, for the second-level cache
constexpr Int kBlock = 1 << 14;    // cells; 32 kB, for the first
constexpr Int kDenseStride = 1024;

/// Applies each cursor's steps below `high`. cells[0] stands for position `low`.
JBOUND_VECTORISED void apply(std::span<StepSieve::Cursor> cursors, Weight* __restrict cells,
                             Int low, Int high) {
  for (StepSieve::Cursor& cursor : cursors) {
    const Int stride = cursor.stride;
    const Int end = std::min(high, cursor.end) - low;
    Int at = cursor.position - low;
    Int index = cursor.index;
    while (at < end) {
      const Weight* __restrict weights = cursor.weights;
      const Int stop = std::min(end, at + (cursor.size - index) * stride);
      if (stride == 1) {
        for (; at < stop; ++at) cells[at] = static_cast<Weight>(cells[at] + weights[index++]);
      }
      for (; at + 3 * stride < stop; at += 4 * stride, index += 4) {
        for (Int i = 0; i < 4; ++i) {
          cells[at + i * stride] = static_cast<Weight>(cells[at + i * stride] + weights[index + i]);
        }
      }
      for (; at < stop; at += stride) cells[at] = static_cast<Weight>(cells[at] + weights[index++]);
      if (index == cursor.size) index = 0;
    }
    cursor.position = at + low;
    cursor.index = static_cast<std::int32_t>(index);
  }
}

std::int32_t narrow(const char* what, Int value) {
  return static_cast<std::int32_t>(require_range(what, value, 1, INT32_MAX));
}

void require_steps(Int stride, Int offset, Int first) {
  require_range("the stride", stride, 1, kMaxLength);
  require_range("the offset", offset, -kMaxLength, kMaxLength);
  require_range("the first step", first, 0, INT64_MAX);
}

Int saturated(WideInt value) {
  return static_cast<Int>(std::clamp<WideInt>(value, INT64_MIN, INT64_MAX));
}

}  // namespace

Weight to_weight(Int value) {
  if (value < -kMaxWeight || value > kMaxWeight) {
    throw std::overflow_error("a step is too large for the sieve; use --search grid");
  }
  return static_cast<Weight>(value);
}

Steps Steps::periodic(const Weights& weights, Int stride, Int offset, Int first) {
  require_steps(stride, offset, first);
  require_range("the number of weights", weights.size(), 1, INT64_MAX);
  return {weights.data(), weights.size(), stride, offset, first, kMaxLength / stride};
}

Steps Steps::finite(const Weights& weights, Int stride, Int offset, Int first) {
  require_steps(stride, offset, first);
  while (first < weights.size() && weights[first] == 0) ++first;
  return {weights.data(), weights.size(), stride, offset, first, weights.size() - 1};
}

Steps Steps::stretched(Int factor, Int shift) const {
  const Int wide = saturated(WideInt{stride} * require_range("the factor", factor, 1, kMaxLength));
  const Int moved = saturated(WideInt{offset} * factor + shift);
  require_steps(wide, moved, first);
  return {weights, size, wide, moved, first, std::min(last, kMaxLength / wide)};
}

StepSieve::StepSieve(Int begin, Int end)
    : low_(require_range("begin", begin, -kMaxLength, kMaxLength + 1)),
      end_(require_range("end", end, -kMaxLength, kMaxLength + 1)) {}

void StepSieve::add(std::span<const Steps> steps, Int from) {
  require_range("from", from, low_, kMaxLength + 1);
  for (const Steps& s : steps) {
    require_steps(s.stride, s.offset, s.first);
    const Int y = std::max(s.first, ceil_div(std::max<Int>(0, from - s.offset), s.stride));
    const Int position = saturated(WideInt{y} * s.stride + s.offset);
    const Int end = std::min(end_, saturated(WideInt{s.last} * s.stride + s.offset + 1));
    if (position >= end) continue;
    const std::int32_t size = narrow("the number of weights", s.weights != nullptr ? s.size : 0);
    const auto index = static_cast<std::int32_t>(y % size);
    Cursor cursor{s.weights, position, end, narrow("the stride", s.stride), index, size};
    apply({&cursor, 1}, cells_.data(), low_, low_ + std::ssize(cells_));
    (s.stride < kDenseStride ? dense_ : sparse_).push_back(cursor);
  }
}

bool StepSieve::advance() {
  low_ += std::ssize(cells_);
  if (low_ >= end_) {
    cells_.clear();
    return false;
  }
  const Int high = std::min(end_, low_ + kSegment);
  cells_.resize(high - low_);
  for (Int block = low_; block < high; block += kBlock) {
    const Int block_end = std::min(high, block + kBlock);
    std::fill_n(&cells_[block - low_], block_end - block, 0);
    apply(dense_, cells_.data(), low_, block_end);
  }
  apply(sparse_, cells_.data(), low_, high);
  return true;
}

std::vector<Weight> sum_steps(std::span<const Steps> steps, Int size) {
  std::vector<Weight> sums;
  sums.reserve(require_range("the size", size, 0, kMaxEntries));
  StepSieve sieve(0, size);
  sieve.add(steps, 0);
  while (sieve.advance()) {
    sums.insert(sums.end(), sieve.cells().begin(), sieve.cells().end());
  }
  return sums;
}

std::vector<Weight> summed_weights(std::span<const Steps> steps, Int size) {
  std::vector<Weight> sums = sum_steps(steps, size);
  for (const Weight sum : sums) to_weight(sum);
  return sums;
}

}  // namespace jbound
