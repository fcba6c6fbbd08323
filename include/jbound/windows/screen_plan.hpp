// Screens prune the scan of long windows. A window that beats a record must owe a fair share of its
// lead to one of the primes still to come, so the scan may take that prime next, and ask for that
// share at once. docs/methods/window-scan.md has the proofs.
#pragma once

#include "jbound/windows/scan_plan.hpp"

namespace jbound {

/// The set of the depths after `base`, up to `last`. Unchecked: 0 <= base <= last <= kMaxScanDepth.
constexpr Int depths_between(Int base, Int last) {
  return (Int{2} << last) - (Int{2} << base);
}

/// A test for each residue of one prime p. A window of n, with S survivors so far of which the
/// residue holds c, scores side * (32 (S - weight c) - slope n / p).
struct Screen {
  Int remaining = 0;  ///< where it applies: bit d is set if p_d has still to be added
  Int depth = 0;      ///< p is p_depth
  Int weight = 1;
  Int slope = 0;
  Int rows = 1;                       ///< a block is this many rows of p places
  Int nearest = 0;                    ///< no window's ends are fewer blocks apart
  std::vector<Int> by_distance = {};  ///< the scores needed at nearest, nearest + 1, ... blocks
};

/// Of the screens with one `remaining` and one weight, a window that beats its mark passes one at
/// least. A band without screens is left to its filters.
struct ScreenedBand {
  Band band;
  std::vector<Screen> screens = {};
};

/// For windows longer than this, screens are quicker than filters.
inline constexpr Int kLongestFiltered = 128;

/// The bands of plan_bands, whose limits apply. Those that reach beyond `longest_filtered` >= 0
/// have screens.
std::vector<ScreenedBand> plan_screened_bands(const Records& records, const WindowTables& known,
                                              Int base, Int depth, Int ratio,
                                              Int longest_filtered = kLongestFiltered);

}  // namespace jbound
