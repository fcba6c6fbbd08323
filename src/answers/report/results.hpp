// The columns of one or more result files, merged by k.
#pragma once

#include "columns/columns.hpp"
#include "columns/gap_table.hpp"

namespace jbound {

class Results {
 public:
  /// Where files differ in a column, the sharper value stands.
  explicit Results(std::vector<ResultFile> files);

  [[nodiscard]] const std::vector<ResultFile>& files() const { return files_; }

  /// The columns that any file holds.
  [[nodiscard]] ColumnKinds kinds() const;

  /// Empty if no file holds it.
  [[nodiscard]] const Column& column(const ColumnKind& kind) const;

  /// At each k, the sharpest value in the columns of that side and function.
  [[nodiscard]] Column sharpest(Relation side, char function = 'h') const;

  /// The rows of all their tables of gaps, and the earliest witnesses.
  [[nodiscard]] const GapTable& gaps() const { return gaps_; }

  /// Every k that has a value, in order.
  [[nodiscard]] std::vector<Int> ks() const;

 private:
  std::vector<ResultFile> files_;
  std::map<const ColumnKind*, Column> columns_;  // so in the order of the table
  GapTable gaps_;
};

}  // namespace jbound
