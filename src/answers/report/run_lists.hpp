// Every longest run of each primorial: the column least_start, and the export that lists them all.
#pragma once

#include "columns/sheet.hpp"
#include "witness_cells.hpp"

namespace jbound {

/// The last k whose runs are listed. All k up to it take about a minute.
inline constexpr Int kMaxListedK = 54;

/// Both are for exact values that agree with the published ones.
Cells least_start_cells(const Results& results, const ExportOptions& options);

/// A row for each run, by k and then by start. Throws InputError if there is none.
Sheet longest_runs_sheet(const Results& results, const ExportOptions& options);

}  // namespace jbound
