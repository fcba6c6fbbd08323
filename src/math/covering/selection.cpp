#include "jbound/covering/selection.hpp"

#include <algorithm>
#include <numeric>

#include "problem.hpp"

namespace jbound {
namespace {

const Primes& selectable_primes() {
  static const Primes primes(primes_below(kMaxSelectedPrime + 1));
  return primes;
}

}  // namespace

Selection selection_of(const Residues& residues) {
  const Primes& primes = selectable_primes();
  require_range("the number of residues", std::ssize(residues), 0, primes.count() - 1);
  Selection selection;
  for (Int i = 2; const Int residue : residues) {
    const Int p = primes[i++];
    if (residue == kLeftOut) continue;
    selection.primes.push_back(p);
    selection.residues.push_back(require_range("a residue", residue, 0, p - 1));
  }
  return selection;
}

Residues residues_of(const Selection& selection) {
  if (selection.primes.size() != selection.residues.size()) {
    throw InputError("a selection needs one residue for each prime");
  }
  const Primes& primes = selectable_primes();
  Residues residues;
  for (auto residue = selection.residues.begin(); const Int p : selection.primes) {
    require_range("a selected prime", p, 3, primes[primes.count()]);
    while (primes[std::ssize(residues) + 1] < p) residues.push_back(kLeftOut);
    if (primes[std::ssize(residues) + 1] != p || residues.back() != kLeftOut) {
      throw InputError("a selection's primes must be prime, and rise");
    }
    residues.back() = require_range("a residue", *residue++, 0, p - 1);
  }
  return residues;
}

Int covered_length(const Selection& selection) {
  residues_of(selection);
  return sieved_length(selection);
}

BigInt run_start(const Selection& selection) {
  residues_of(selection);
  return start_of(selection);
}

Pool pool_to(Int last, Int count) {
  Pool pool{std::vector<Int>(require_range("the last index", last, 1, kMaxK) - 1), count};
  std::iota(pool.indices.begin(), pool.indices.end(), 2);
  return pool;
}

SearchOutcome completed(const Primes& primes, Int count, Int n, PoolOutcome outcome) {
  if (!outcome.covered) return {.rest = std::move(outcome.rest), .work = outcome.work};
  const std::vector<Int> open = open_positions(primes, n, *outcome.covered);
  Residues residues(require_range("the count", count, 0, primes.count() - 1), kLeftOut);
  Int left = count;
  for (const auto& [index, residue, forbidden] : *outcome.covered) {
    if (forbidden) continue;
    residues.resize(std::max(std::ssize(residues), index - 1), kLeftOut);
    residues[index - 2] = residue;
    --left;
  }
  for (Int index = 2, given = 0; given < left; ++index) {
    if (residues.at(index - 2) != kLeftOut) continue;
    residues[index - 2] = (given < std::ssize(open) ? open[given] : n) % primes[index];
    ++given;
  }
  const Int length = covered_length(selection_of(residues));
  if (left < 0 || length < n) throw std::logic_error("the search returned no covering");
  return {.covering = Covering{length, std::move(residues)}, .work = outcome.work};
}

}  // namespace jbound
