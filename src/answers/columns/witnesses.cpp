#include "witnesses.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

/// A dataset of the column that has k - 1 values for each k in turn.
Witnesses stored_lists(const Document& document, const std::string& column, const char* name) {
  Witnesses lists;
  if (!document.has_column(column)) return lists;
  const std::vector<Int>& all = document.dataset(column + "/" + name);
  const Column rows = document.column(column);
  Int size = 0;
  for (const auto& [k, value] : rows) size += k - 1;
  if (size != std::ssize(all)) {
    throw InputError(fmt::format("/{}/{} does not hold k - 1 values for each k", column, name));
  }
  for (auto next = all.begin(); const auto& [k, value] : rows) {
    lists[k].assign(next, next + (k - 1));
    next += k - 1;
  }
  return lists;
}

}  // namespace

Witnesses stored_witnesses(const Document& document, const ColumnKind& column) {
  Witnesses witnesses = stored_lists(document, column.name, "residues");
  if (column.problem(1).has_choice()) {
    for (const auto& [k, primes] : stored_lists(document, column.name, "primes")) {
      witnesses.at(k) = residues_of({primes, witnesses.at(k)});
    }
    return witnesses;
  }
  const Primes primes(witnesses.empty() ? 1 : witnesses.rbegin()->first);
  for (const auto& [k, residues] : witnesses) require_residues(primes, residues);
  return witnesses;
}

void set_witnesses(Document& document, const ColumnKind& column, const Witnesses& witnesses) {
  const bool has_choice = column.problem(1).has_choice();
  Selection all;
  for (const auto& [k, residues] : witnesses) {
    const Selection one = has_choice ? selection_of(residues) : Selection{{}, residues};
    all.primes.insert(all.primes.end(), one.primes.begin(), one.primes.end());
    all.residues.insert(all.residues.end(), one.residues.begin(), one.residues.end());
  }
  document.datasets[std::string(column.name) + "/residues"] = std::move(all.residues);
  if (has_choice) document.datasets[std::string(column.name) + "/primes"] = std::move(all.primes);
}

std::vector<Int> classes_from_start(const Selection& selection) {
  std::vector<Int> classes{0};
  for (std::size_t i = 0; i < selection.primes.size(); ++i) {
    classes.push_back((2 * selection.residues[i] + 1) % selection.primes[i]);
  }
  return classes;
}

}  // namespace jbound
