#include "jbound/columns/witnesses.hpp"

#include <fmt/format.h>

#include "jbound/columns/columns.hpp"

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

void set_lists(Document& document, const std::string& path, const Witnesses& lists) {
  std::vector<Int>& all = document.datasets[path] = {};
  for (const auto& [k, list] : lists) all.insert(all.end(), list.begin(), list.end());
}

}  // namespace

void require_residues(const Primes& primes, const Residues& residues) {
  for (Int i = 2; const Int residue : residues)
    require_range("a residue", residue, 0, primes[i++] - 1);
}

Witnesses stored_witnesses(const Document& document, const std::string& column) {
  Witnesses witnesses = stored_lists(document, column, "residues");
  if (column_named(column).is_of_any_primes()) {
    for (const auto& [k, primes] : stored_lists(document, column, "primes")) {
      residues_of({primes, witnesses.at(k)});  // for its checks
    }
    return witnesses;
  }
  const Primes primes(witnesses.empty() ? 1 : witnesses.rbegin()->first);
  for (const auto& [k, residues] : witnesses) require_residues(primes, residues);
  return witnesses;
}

void set_witnesses(Document& document, const std::string& column, const Witnesses& witnesses) {
  set_lists(document, column + "/residues", witnesses);
}

Witnesses stored_witness_primes(const Document& document, const std::string& column) {
  if (!column_named(column).is_of_any_primes()) return {};
  return stored_lists(document, column, "primes");
}

Selection by_first_primes(Residues residues) {
  const Primes primes(std::ssize(residues) + 1);
  Selection selection{{}, std::move(residues)};
  for (Int i = 2; i <= primes.count(); ++i) selection.primes.push_back(primes[i]);
  return selection;
}

std::map<Int, Selection> stored_selections(const Document& document, const std::string& column) {
  const Witnesses chosen = stored_witness_primes(document, column);
  std::map<Int, Selection> selections;
  for (auto& [k, residues] : stored_witnesses(document, column)) {
    selections[k] = chosen.contains(k) ? Selection{chosen.at(k), std::move(residues)}
                                       : by_first_primes(std::move(residues));
  }
  return selections;
}

std::vector<Int> classes_from_start(const Selection& selection) {
  std::vector<Int> classes{0};
  for (std::size_t i = 0; i < selection.primes.size(); ++i) {
    classes.push_back((2 * selection.residues[i] + 1) % selection.primes[i]);
  }
  return classes;
}

void set_witness_primes(Document& document, const std::string& column, const Witnesses& primes) {
  set_lists(document, column + "/primes", primes);
}

}  // namespace jbound
