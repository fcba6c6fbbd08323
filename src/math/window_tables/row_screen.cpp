// Let F(t) be the score of the places from the span's beginning up to t. A window scores F at its
// end less F at its start, so each block needs only the extremes of F in each lane. F is a part
// that all lanes share, less what a lane drops.
#include "row_screen.hpp"

#include <algorithm>
#include <bit>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

using Batch = RowScorer::Batch;
using Block = RowScorer::Block;

constexpr Int kBatch = RowScorer::kBatch;
constexpr std::size_t kPlaneBits = 16;
constexpr std::size_t kPlanes = kColumns / kPlaneBits;

// A row moves F by less than 4000, so it cannot leave these limits unseen. Within them, a value
// plus a threshold fits 16 bits, and every window reaches the lowest threshold.
constexpr Score kMaxScore = 10'000;
constexpr Int kMaxThreshold = 2 * Int{kMaxScore};

/// Each takes one bit of a plane to the top.
constexpr std::array<std::uint16_t, kPlaneBits> kToTop{
    32768, 16384, 8192, 4096, 2048, 1024, 512, 256, 128, 64, 32, 16, 8, 4, 2, 1};

/// All 16 bits become the top one.
constexpr Score spread(int value) {
  return wrapped(wrapped(value) >> 15);
}

/// Cuts the bits from place t on into rows, and puts in `high` the shared part at the start of
/// each.
JBOUND_VECTORISED void read_rows(const RowScreen& screen, const SieveBits& bits, Int t, Int rows,
                                 Batch* batch) {
  const Int p = screen.p;
  const SieveBits::Word mask = (SieveBits::Word{1} << p) - 1;
  const int slope = static_cast<int>(screen.slope);
  for (Score shared = 0; rows > 0; rows -= kBatch, ++batch) {
    for (Int j = 0; j < std::min(rows, kBatch); ++j, t += p) {
      const SieveBits::Word row = bits.at(t) & mask;
      for (std::size_t plane = 0; plane < kPlanes; ++plane) {
        batch->planes[plane][j] = static_cast<std::uint16_t>(row >> (kPlaneBits * plane));
      }
      batch->high[j] = shared;
      shared = wrapped(shared + int{kSurvivorScore} * std::popcount(row) - slope);
    }
  }
}

/// Turns those values into the extremes of the shared part within each row.
JBOUND_VECTORISED void widen_rows(const RowScreen& screen, Int rows, Batch* batch) {
  for (; rows > 0; rows -= kBatch, ++batch) {
    std::array<Score, kBatch> path{};
    std::array<Score, kBatch> high{};
    std::array<Score, kBatch> low{};
    for (std::size_t plane = 0, c = 0; plane < kPlanes; ++plane) {
      const std::array<std::uint16_t, kBatch>& bits = batch->planes[plane];
      for (; c < std::min<std::size_t>(screen.p - 1, kPlaneBits * (plane + 1)); ++c) {
        const std::uint16_t to_top = kToTop[c % kPlaneBits];
        const Score rise = screen.rises[c];
#pragma GCC unroll 2
        for (Int j = 0; j < kBatch; ++j) {
          path[j] = wrapped(path[j] + rise + (spread(bits[j] * to_top) & int{kSurvivorScore}));
          high[j] = most(high[j], path[j]);
          low[j] = least(low[j], path[j]);
        }
      }
    }
    for (Int j = 0; j < kBatch; ++j) {
      batch->low[j] = wrapped(batch->high[j] + low[j]);
      batch->high[j] = wrapped(batch->high[j] + high[j]);
    }
  }
}

/// Bounds F in each block, as if a lane's drop came after each row's peak and before its trough.
/// The loops are written so that the lanes stay in registers.
JBOUND_VECTORISED void score_blocks(const RowScreen& screen, std::size_t rows,
                                    const Batch* __restrict batches, Block* __restrict block) {
  std::array<Score, kColumns> dropped{};
  std::array<Score, kColumns> high;
  std::array<Score, kColumns> low;
  const Score drop = screen.drop;
  const Columns used = screen.used;
  for (std::size_t row = 0; row < rows; ++block) {
    for (std::size_t c = 0; c < kColumns; ++c) {
      high[c] = wrapped(used[c] & INT16_MIN);
      low[c] = wrapped(used[c] & INT16_MAX);
    }
    for (const std::size_t end = std::min<std::size_t>(rows, row + screen.rows); row < end; ++row) {
      const Batch& batch = batches[row / kBatch];
      const std::size_t j = row % kBatch;
#pragma GCC unroll 3
      for (std::size_t plane = 0; plane < kPlanes; ++plane) {
#pragma GCC unroll 1
        for (std::size_t bit = 0; bit < kPlaneBits; ++bit) {
          const std::size_t c = plane * kPlaneBits + bit;
          high[c] = most(high[c], wrapped(batch.high[j] - dropped[c]));
          dropped[c] = wrapped(dropped[c] + (spread(batch.planes[plane][j] * kToTop[bit]) & drop));
          low[c] = least(low[c], wrapped(batch.low[j] - dropped[c]));
        }
      }
    }
    for (std::size_t c = 0; c < kColumns; ++c) {
      block->high[c] = wrapped(high[c] & used[c]);
      block->low[c] = wrapped(low[c] & used[c]);
    }
  }
}

/// Compares each block with those before it, until F leaves its limits. Returns how many it has.
template <Side kSide>
JBOUND_VECTORISED Int compare_blocks(const RowScreen& screen, const Block* blocks,
                                     std::span<std::uint64_t> alarms) {
  constexpr auto kEnds = kSide == kMost ? &Block::high : &Block::low;
  constexpr auto kStarts = kSide == kMost ? &Block::low : &Block::high;
  Int at = 0;
  for (; at < std::ssize(alarms); ++at) {
    std::array<Score, kColumns> needed;
    needed.fill(kMaxScore + 1);
    const Int from = at - screen.nearest;
    for (Int k = 0, count = std::min(from + 1, std::ssize(screen.by_distance)); k < count; ++k) {
      const Score* start = (blocks[from - k].*kStarts).data();
      for (std::size_t c = 0; c < kColumns; ++c) {
        needed[c] = least(needed[c], wrapped(screen.by_distance[k] + int{kSide} * start[c]));
      }
    }
    Score room = 0;
    for (std::size_t c = 0; c < kColumns; ++c) {
      room |=
          wrapped(wrapped(kMaxScore - blocks[at].high[c]) | wrapped(kMaxScore + blocks[at].low[c]));
      const Score end = wrapped(int{kSide} * (blocks[at].*kEnds)[c]);
      needed[c] = wrapped(-int{end < needed[c]} | ~screen.used[c]);
    }
    if (room < 0) break;
    alarms[at] = mask_of(needed);
  }
  return at;
}

}  // namespace

RowScreen::RowScreen(Int prime, Side of_side, const Screen& screen)
    : p(require_range("the prime", prime, 3, kColumns)),
      side(of_side),
      slope(
          require_range("a screen's slope", screen.slope, -kSurvivorScore * p, kSurvivorScore * p)),
      rows(require_range("a block's rows", screen.rows, 1, kMaxPlace)),
      nearest(require_range("a distance", screen.nearest, 0, kMaxPlace)),
      drop(static_cast<Score>(kSurvivorScore *
                              require_range("a weight", screen.weight, 1, kMaxScanDepth))) {
  for (const Int score : screen.by_distance) {
    by_distance.push_back(static_cast<Score>(std::clamp(score, -kMaxThreshold, kMaxThreshold)));
  }
  for (Int c = 0; c < p; ++c) {
    used[c] = -1;
    rises[c] = static_cast<Score>(ceil_div(slope * c, p) - ceil_div(slope * (c + 1), p));
  }
}

Span RowScreen::windows_of(const Span& span, Int block) const {
  const Int farthest = nearest + std::ssize(by_distance) - 1;
  return {span.begin + std::max<Int>(0, block - farthest) * rows * p,
          std::min(span.end, span.begin + (block + 1) * rows * p)};
}

std::span<const std::uint64_t> RowScorer::alarms(const RowScreen& screen, const SieveBits& bits,
                                                 const Span& span) {
  const Int rows = (span.end - span.begin) / screen.p + 1;
  alarms_.resize(ceil_div(rows, screen.rows));
  if (blocks_.size() < alarms_.size()) blocks_.resize(alarms_.size());
  if (kBatch * std::ssize(batches_) < rows) batches_.resize(ceil_div(rows, kBatch));
  read_rows(screen, bits, span.begin, rows, batches_.data());
  widen_rows(screen, rows, batches_.data());
  score_blocks(screen, rows, batches_.data(), blocks_.data());
  const Int scored = screen.side == kMost ? compare_blocks<kMost>(screen, blocks_.data(), alarms_)
                                          : compare_blocks<kLeast>(screen, blocks_.data(), alarms_);
  std::fill(alarms_.begin() + scored, alarms_.end(), (std::uint64_t{1} << screen.p) - 1);
  return alarms_;
}

}  // namespace jbound
