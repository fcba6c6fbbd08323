#include "gap_sheets.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

std::vector<Int> gap_list(const GapRow& row, const std::string& column) {
  return column == "missing" ? row.missing : row.occurring();
}

}  // namespace

bool is_gap_list(const std::string& column) {
  return column == "missing" || column == "occurring";
}

Cells gap_cells(const GapRows& rows, const std::string& column) {
  return [&rows, column](Int k) {
    if (!rows.contains(k)) return std::string();
    const GapRow& row = rows.at(k);
    if (is_gap_list(column)) return list_cell(gap_list(row, column));
    return std::to_string(column == "gap_count" ? row.count() : row.first_missing());
  };
}

Sheet gap_triangle(const GapRows& rows, const ExportOptions& options) {
  Sheet sheet{{"n", "term"}, {}};
  std::optional<Int> skipped;
  for (Int due = 1; const auto& [k, row] : rows) {
    if (!options.wants(k)) continue;
    if (k != due && !skipped) skipped = due;
    due = k + 1;
    for (const Int gap : gap_list(row, options.columns.at(0))) {
      sheet.rows.push_back({std::to_string(sheet.rows.size() + 1), std::to_string(gap)});
    }
  }
  if (sheet.rows.empty()) throw no_rows("this list is empty at these k");
  if (skipped) {
    options.remark(
        fmt::format("this b-file lacks the row of k = {}, so its terms are not numbered as in the "
                    "whole triangle",
                    *skipped));
  }
  return sheet;
}

Sheet gap_witnesses_sheet(const GapTable& table, const ExportOptions& options) {
  Sheet sheet{{"k", "gap", "left", "right"}, {}};
  for (const auto& [k, row] : table.rows) {
    if (!options.wants(k)) continue;
    for (const Int gap : row.occurring()) {
      const BigInt left = left_end(gap, table.witnesses.at(gap), k);
      const BigInt right = left + gap;
      sheet.rows.push_back(
          {std::to_string(k), std::to_string(gap), left.get_str(), right.get_str()});
    }
  }
  if (sheet.rows.empty())
    throw no_rows("these files have no gaps at these k; `jbound gaps` finds them");
  return sheet;
}

}  // namespace jbound
