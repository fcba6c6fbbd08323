// The search for extreme windows: list the survivors of a stretch at a shallow base depth, and
// lift to each next prime only the places where a filter says that a record may fall.
// docs/methods/window-scan.md has the proofs.
#pragma once

#include "jbound/windows/screen_plan.hpp"

namespace jbound {

inline constexpr Int kMaxScanLength = 1 << 19;  ///< in odd integers
inline constexpr Int kMaxStretch = 1 << 24;
inline constexpr Int kMaxScanStart = INT64_MAX - (Int{1} << 59);  ///< leaves room for a period

/// The starts first <= u < first + size, modulo the period of the base depth.
struct Stretch {
  Int first = 0;
  Int size = 0;
};

/// Starts at the base depth among which every window, or its mirror image, begins.
/// For 1 <= base <= kMaxScanDepth and max_length >= 0.
Stretch half_period(Int base, Int max_length);

/// Offers to `found` each window of the band that beats its mark and starts in the stretch, with
/// any residues for the primes after the base. The least start wins a tie. The band is one
/// that plan_bands gives for this base, and for the side and max_length() of `found`, which is from
/// 1 to kMaxScanLength. 0 <= stretch.first <= kMaxScanStart, and 1 <= stretch.size <= kMaxStretch.
void scan_band(const Band& band, Int base, const Stretch& stretch, Records& found);

/// The same for bands of both sides, from plan_screened_bands. It is far quicker.
void scan_bands(const std::vector<ScreenedBand>& bands, Int base, const Stretch& stretch,
                Records& least, Records& most);

/// Good records to begin with: each window of the depth before, with its best residue of p_depth.
/// For 2 <= depth <= kMaxScanDepth, and windows no longer than 2^30.
Records lift_records(const Records& before, Int depth);

/// Marks that every extreme window just beats, from an exact table. It is not empty, and
/// 0 <= counts[n] <= n.
Records marks_below(const std::vector<Int>& counts, Side side);

}  // namespace jbound
