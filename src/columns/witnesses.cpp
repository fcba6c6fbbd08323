#include "jbound/columns/witnesses.hpp"

#include <fmt/format.h>

#include "jbound/arith/primes.hpp"

namespace jbound {

Witnesses stored_witnesses(const Document& document, const std::string& column) {
  Witnesses witnesses;
  if (!document.has_column(column)) return witnesses;
  const std::vector<Int>& all = document.dataset(column + "/residues");
  const Column rows = document.column(column);
  Int size = 0;
  for (const auto& [k, value] : rows) size += k - 1;
  if (size != std::ssize(all)) {
    throw InputError(fmt::format("/{}/residues does not hold k - 1 values for each k", column));
  }
  const Primes primes(rows.empty() ? 1 : rows.rbegin()->first);
  auto next = all.begin();
  for (const auto& [k, value] : rows) {
    witnesses[k].assign(next, next + (k - 1));
    for (Int i = 2; i <= k; ++i) require_range("a residue", *next++, 0, primes[i] - 1);
  }
  return witnesses;
}

void set_witnesses(Document& document, const std::string& column, const Witnesses& witnesses) {
  std::vector<Int>& all = document.datasets[column + "/residues"] = {};
  for (const auto& [k, residues] : witnesses)
    all.insert(all.end(), residues.begin(), residues.end());
}

}  // namespace jbound
