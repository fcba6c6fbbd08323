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

std::int32_t narrow(Int value) {
  if (value > std::numeric_limits<std::int32_t>::max()) {
    throw std::overflow_error("a step table or stride exceeds 31 bits");
  }
  return static_cast<std::int32_t>(value);
}

}  // namespace

Weight to_weight(Int value) {
  if (value < -kMaxWeight || value > kMaxWeight) {
    throw std::overflow_error("a step is too large for the sieve; use --search grid");
  }
  return static_cast<Weight>(value);
}

Steps Steps::periodic(const Weights& weights, Int stride, Int offset, Int first) {
  return {weights.data(), weights.size(), stride, offset, first, kMaxLength / stride};
}

Steps Steps::finite(const Weights& weights, Int stride, Int offset, Int first) {
  while (first < weights.size() && weights[first] == 0) ++first;
  return {weights.data(), weights.size(), stride, offset, first, weights.size() - 1};
}

StepSieve::StepSieve(Int begin, Int end) : low_(begin), end_(end) {}

void StepSieve::add(std::span<const Steps> steps, Int from) {
  for (const Steps& s : steps) {
    const Int y = std::max(s.first, ceil_div(std::max<Int>(0, from - s.offset), s.stride));
    const Int position = y * s.stride + s.offset;
    const Int end = std::min(end_, s.last * s.stride + s.offset + 1);
    if (position >= end) continue;
    Cursor cursor{s.weights, position, end, narrow(s.stride), narrow(y % s.size), narrow(s.size)};
    apply({&cursor, 1}, cells_.data(), low_, low_ + std::ssize(cells_));
    (s.stride < kDenseStride ? dense_ : sparse_).push_back(cursor);
  }
}

bool StepSieve::advance() {
  low_ += std::ssize(cells_);
  if (low_ >= end_) return false;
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
  sums.reserve(size);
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
