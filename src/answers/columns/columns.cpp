#include "columns.hpp"

namespace jbound {
namespace {

ColumnKinds columns_where(const auto& wanted) {
  ColumnKinds columns;
  for (const ColumnKind& column : kColumns) {
    if (wanted(column)) columns.push_back(&column);
  }
  return columns;
}

DatasetNames datasets_of(const ColumnKinds& columns) {
  DatasetNames names;
  for (const ColumnKind* column : columns) {
    const std::string group = column->name;
    names.insert(names.end(), {group + "/k", group + "/bound"});
    if (column->proof.witnessed) names.push_back(group + "/residues");
    if (column->proof.witnessed && column->problem(1).has_choice())
      names.push_back(group + "/primes");
    if (column->proof.searched) names.push_back(group + "/checked");
  }
  return names;
}

}  // namespace

ColumnKinds columns_in(const Document& document) {
  return columns_where([&](const ColumnKind& column) { return document.has_column(column.name); });
}

ColumnKinds columns_on(Relation side, char function) {
  return columns_where(
      [&](const ColumnKind& column) { return column.side == side && column.function == function; });
}

DatasetNames column_datasets(std::string_view job) {
  return datasets_of(columns_where([&](const ColumnKind& column) { return column.is_of(job); }));
}

DatasetNames all_column_datasets() {
  return datasets_of(columns_where([](const ColumnKind&) { return true; }));
}

}  // namespace jbound
