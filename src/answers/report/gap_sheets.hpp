// A table of gaps in an export: its columns, its lists as the OEIS has them, and its witnesses.
#pragma once

#include <array>

#include "columns/sheet.hpp"
#include "witness_cells.hpp"

namespace jbound {

/// The last is long, so it is exported only on request.
inline constexpr std::array kGapColumns{"gap_count", "first_missing", "missing", "occurring"};

bool is_gap_list(const std::string& column);

/// For one of those columns. The rows must outlive the cells.
Cells gap_cells(const GapRows& rows, const std::string& column);

/// For a b-file of the options' one list: its numbers, k after k, counted from 1.
Sheet gap_triangle(const GapRows& rows, const ExportOptions& options);

/// A row for each gap at each k. Both throw InputError if there is none.
Sheet gap_witnesses_sheet(const GapTable& table, const ExportOptions& options);

}  // namespace jbound
