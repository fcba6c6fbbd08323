#include "witness_cells.hpp"

#include "columns/sheet.hpp"
#include "columns/witnesses.hpp"

namespace jbound {
namespace {

std::string part_text(Selection whole, WitnessPart part) {
  if (part == WitnessPart::kStart) return start_of(whole).get_str();
  if (part == WitnessPart::kClasses) return list_cell(classes_from_start(whole));
  whole.primes.insert(whole.primes.begin(), 2);
  return list_cell(whole.primes);
}

}  // namespace

Cells witness_cells(const Results& results, char function, WitnessPart part) {
  std::map<Int, std::pair<Int, Residues>> longest;
  for (const ResultFile& file : results.files()) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (!kind->proof.witnessed || kind->function != function) continue;
      const Column column = file.document.column(kind->name);
      for (auto& [k, residues] : stored_witnesses(file.document, *kind)) {
        if (column.at(k) <= longest[k].first) continue;
        longest[k] = {column.at(k), std::move(residues)};
      }
    }
  }
  return [longest = std::move(longest), function, part](Int k) {
    if (!longest.contains(k)) return std::string();
    return part_text(Problem::of(function, k).selection(longest.at(k).second), part);
  };
}

}  // namespace jbound
