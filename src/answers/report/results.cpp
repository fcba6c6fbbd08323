#include "results.hpp"

#include <algorithm>

namespace jbound {
namespace {

void merge(Column& merged, const Column& column, Relation side) {
  for (const auto& [k, value] : column) {
    Int& held = merged.try_emplace(k, value).first->second;
    held = side == Relation::kAtMost ? std::min(held, value) : std::max(held, value);
  }
}

}  // namespace

Results::Results(std::vector<ResultFile> files) : files_(std::move(files)) {
  for (const ResultFile& file : files_) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      merge(columns_[kind], file.document.column(kind->name), kind->side);
    }
    GapTable table = GapTable::read(file.document);
    gaps_.rows.merge(table.rows);
    for (auto& [gap, witness] : table.witnesses) gaps_.offer(gap, std::move(witness));
  }
}

ColumnKinds Results::kinds() const {
  ColumnKinds kinds;
  for (const auto& [kind, column] : columns_) kinds.push_back(kind);
  return kinds;
}

const Column& Results::column(const ColumnKind& kind) const {
  static const Column none;
  const auto found = columns_.find(&kind);
  return found == columns_.end() ? none : found->second;
}

Column Results::sharpest(Relation side, char function) const {
  Column merged;
  for (const ColumnKind* kind : columns_on(side, function)) merge(merged, column(*kind), side);
  return merged;
}

std::vector<Int> Results::ks() const {
  std::vector<Int> ks;
  for (const auto& [kind, column] : columns_) {
    for (const auto& [k, value] : column) ks.push_back(k);
  }
  std::ranges::sort(ks);
  ks.erase(std::unique(ks.begin(), ks.end()), ks.end());
  return ks;
}

}  // namespace jbound
