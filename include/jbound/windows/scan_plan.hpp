// What a window must look like, at each depth on the way, to beat the records at the last.
// docs/methods/window-scan.md has the proofs.
#pragma once

#include "jbound/windows/records.hpp"

namespace jbound {

/// P_15 is the last period that fits 63 bits, and p_15 fits the 64 lanes of the scan.
inline constexpr Int kMaxScanDepth = 15;

/// Scores are in 32nds of a survivor; slopes have 16 more bits.
inline constexpr Int kSurvivorScore = 32;
inline constexpr Int kSlopeBits = 16;
inline constexpr Int kMaxSlope = 40 << kSlopeBits;

/// The scan takes the survivors in chunks of this many.
inline constexpr Int kChunkSize = 32;

/// A window can matter only if side * (32 count - slope * length) reaches a certain score. The
/// thresholds are such scores, less what the scan loses by rounding and at a window's ends.
struct Filter {
  Int slope = 0;
  Int threshold = 0;                  ///< for any length of the band
  Int nearest = 0;                    ///< no window's ends are fewer chunks apart
  std::vector<Int> by_distance = {};  ///< for ends nearest, nearest + 1, ... chunks apart
};

/// A range of lengths, on one side, that is scanned as one.
struct Band {
  Side side = kMost;
  Int longest = 0;
  Int first_count = 0;
  std::vector<Int> marks;       ///< the lengths to beat, for the counts from first_count on
  std::vector<Filter> filters;  ///< for the depths from base + 1 to the last
};

/// Bands whose lengths span at most a factor `ratio`, and hold every length that could still
/// change. `known` has the exact tables of depth base to depth - 1, at least as long as the
/// records. 1 <= base < depth <= kMaxScanDepth. Lengths to 64 are one band; more need 2 <= ratio <=
/// 2^20.
std::vector<Band> plan_bands(const Records& records, const WindowTables& known, Int base, Int depth,
                             Int ratio);

}  // namespace jbound
