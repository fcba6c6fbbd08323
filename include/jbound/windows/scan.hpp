// The search for extreme windows: list the survivors of a stretch at a shallow base depth, and
// lift to each next prime only the places where a filter says that a record may fall.
// docs/windows.md has the proofs.
#pragma once

#include "jbound/windows/scan_plan.hpp"

namespace jbound {

inline constexpr Int kMaxScanLength = 1 << 19;  ///< in odd integers
inline constexpr Int kMaxStretch = 1 << 24;

/// The starts first <= u < first + size, modulo the period of the base depth.
struct Stretch {
  Int first = 0;
  Int size = 0;
};

/// Starts at the base depth among which every window, or its mirror image, begins.
Stretch half_period(Int base, Int max_length);

/// Offers to `found` each window of the band that beats its mark and starts in the stretch, with
/// any residues for the primes after the base. The least start wins a tie.
void scan_band(const Band& band, Int base, const Stretch& stretch, Records& found);

/// Good records to begin with: each window of the depth before, with its best residue of p_depth.
Records lift_records(const Records& before, Int depth);

/// Marks that every extreme window just beats, from an exact table.
Records marks_below(const std::vector<Int>& counts, Side side);

}  // namespace jbound
