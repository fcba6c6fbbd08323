// The finished depths of the job "tables", and their form in a file.
#pragma once

#include "jbound/windows/records.hpp"
#include "job.hpp"

namespace jbound {

/// One side of a depth's table.
struct ExtremeWindows {
  std::vector<Int> counts;  ///< at n, the extreme count among n consecutive odd integers
  std::vector<Int> starts;  ///< at a count, the first odd integer of a window that attains it
};

struct FinishedDepth {
  ExtremeWindows least;
  ExtremeWindows most;

  [[nodiscard]] const ExtremeWindows& on(Side side) const { return side == kMost ? most : least; }
};

/// By depth.
using FinishedDepths = std::map<Int, FinishedDepth>;

/// "depth_S/least" or "depth_S/most", and the same with "_start".
std::string counts_path(Int depth, Side side);
std::string starts_path(Int depth, Side side);

/// Checks their shape, not their truth.
FinishedDepths stored_depths(const Document& document, const TablesParameters& parameters);
void set_depths(Document& document, const FinishedDepths& depths);

WindowTables counts_of(const FinishedDepths& depths);

}  // namespace jbound
