#include "problem.hpp"

#include <algorithm>

#include "jbound/arith/congruences.hpp"
#include "jbound/covering/exact.hpp"

namespace jbound {

Int Problem::last_index(Int n) const {
  if (!has_choice()) return require_range("k", k, 1, kMaxSearchK);
  return std::max(require_range("the number of odd primes", odd_primes(), 0, kMaxSearchK) + 1,
                  primes_below(require_range("the length", n, 0, kMaxSearchLength)));
}

Selection Problem::selection(const Residues& residues) const {
  Selection chosen = has_choice() ? selection_of(residues) : Selection{{}, residues};
  require_range("the number of classes", std::ssize(chosen.residues), odd_primes(), odd_primes());
  if (has_choice()) return chosen;
  const Primes first(k);
  require_residues(first, residues);
  return with_primes(first, residues);
}

Covering Problem::covering(Residues residues) const {
  return {sieved_length(selection(residues)), std::move(residues)};
}

Int sieved_length(const Selection& selection) {
  for (Int size = 64;; size *= 4) {
    std::vector<char> held(size);
    for (auto residue = selection.residues.begin(); const Int p : selection.primes) {
      for (Int x = *residue++; x < size; x += p) held[x] = 1;
    }
    const Int length = std::ranges::find(held, 0) - held.begin();
    if (length < size) return length;
  }
}

BigInt start_of(const Selection& selection) {
  std::vector<Multiple> multiples{{2, 0}};
  for (auto residue = selection.residues.begin(); const Int p : selection.primes) {
    multiples.push_back({p, 2 * BigInt(*residue++) + 1});
  }
  return least_start(multiples);
}

}  // namespace jbound
