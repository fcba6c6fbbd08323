// The inner loop of the screens: one screen for all residues of its prime at once. A span is cut
// into rows of p places, so that a residue is a column, and each column has a 16-bit lane.
#pragma once

#include "jbound/windows/screen_plan.hpp"
#include "scores.hpp"
#include "sieve_bits.hpp"

namespace jbound {

inline constexpr std::size_t kColumns = 48;  // p_15 = 47
struct alignas(32) Columns : std::array<Score, kColumns> {};

/// A screen in the form that the lanes read.
struct RowScreen {
  /// Throws InputError if the screen could overflow them.
  RowScreen(Int prime, Side of_side, const Screen& screen);

  /// The places of the windows within a span that end in one of its blocks.
  [[nodiscard]] Span windows_of(const Span& span, Int block) const;

  Columns used{};   // all bits are set in the first p
  Columns rises{};  // the slope's share of each column, which is negative
  Int p;
  Side side;
  Int slope;
  Int rows;
  Int nearest;
  Score drop;  // for a survivor in the lane's column
  std::vector<Score> by_distance;
};

/// Runs screens, and keeps its memory from one run to the next.
class RowScorer {
 public:
  /// Bit c of entry j is set if, for the residue of place span.begin + c, a window within the span
  /// that ends in block j may pass. The entries last until the next run.
  std::span<const std::uint64_t> alarms(const RowScreen& screen, const SieveBits& bits,
                                        const Span& span);

  /// Some rows: their bits, 16 columns to a plane, and the extremes of the score that lanes share.
  static constexpr Int kBatch = 32;
  struct alignas(32) Batch {
    std::array<std::array<std::uint16_t, kBatch>, kColumns / 16> planes;
    std::array<Score, kBatch> high;
    std::array<Score, kBatch> low;
  };

  /// The extremes of each lane's score in a block.
  struct Block {
    Columns high;
    Columns low;
  };

 private:
  std::vector<Batch> batches_;
  std::vector<Block> blocks_;
  std::vector<std::uint64_t> alarms_;
};

}  // namespace jbound
