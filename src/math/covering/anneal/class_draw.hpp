// Draws a class for one prime, favouring those that hold most open positions. Nearly all of the
// annealer's time goes into counting them, which is done in one of two ways:
//
// - If many positions are open, the window is cut into rows of p bytes, 1 for an open position.
//   The sum of the rows has each class's size, and vector code adds 32 or 64 bytes at a time.
// - If few are, each of them is reduced mod p.
//
// Both draw the same class from the same random number, so the choice is one of speed alone.
#pragma once

#include <span>

#include "jbound/covering/partial_covering.hpp"

namespace jbound::annealing {

/// Rows are read in pieces of this many bytes, so as many zeros must follow the window.
inline constexpr Int kRowPiece = 128;

/// The open positions, in both forms.
struct OpenPositions {
  std::span<const std::uint8_t> flags;
  std::span<const std::int32_t> list;
};

/// The prime that draws. Its present class has no open position, but would have `alone` of them
/// if the prime let go.
struct Drawer {
  Int p = 0;
  Int residue = -1;
  Int alone = 0;
};

/// About how many nanoseconds draw_class takes.
Int draw_cost(Int p, Int n, Int open);

/// The class, or -1 to stay spare. Each position that a class holds fewer than the best multiplies
/// its chance by the odds, down to three fewer. `chance` is a uniform random number.
Int draw_class(const OpenPositions& open, const Drawer& drawer, Odds odds, std::uint64_t chance,
               PartialCovering::Scratch& scratch);

}  // namespace jbound::annealing
