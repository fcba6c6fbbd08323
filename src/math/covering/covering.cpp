#include "jbound/covering/covering.hpp"

#include <algorithm>

#include "jbound/arith/congruences.hpp"

namespace jbound {
namespace {

void require_primes(const Primes& primes, const Residues& residues) {
  require_range("the number of residues", std::ssize(residues), 0,
                std::max<Int>(0, primes.count() - 1));
}

}  // namespace

Int covered_length(const Primes& primes, const Residues& residues) {
  require_primes(primes, residues);
  for (Int size = 64;; size *= 4) {
    std::vector<char> held(size);
    for (Int i = 2; const Int residue : residues) {
      const Int p = primes[i++];
      for (Int x = require_range("a residue", residue, 0, p - 1); x < size; x += p) held[x] = 1;
    }
    const Int length = std::ranges::find(held, 0) - held.begin();
    if (length < size) return length;
  }
}

Covering run_around(const Primes& primes, Residues residues, Int position) {
  require_primes(primes, residues);
  const auto reflect = [&](Int sum) {  // x becomes sum - x
    for (Int i = 2; Int & residue : residues) {
      const Int p = primes[i++];
      residue = (sum % p - residue % p + 2 * p) % p;
    }
  };
  reflect(position);
  reflect(covered_length(primes, residues) - 1);
  return {covered_length(primes, residues), residues};
}

BigInt run_start(const Primes& primes, const Residues& residues) {
  require_primes(primes, residues);
  std::vector<Multiple> multiples{{2, 0}};
  for (Int i = 2; const Int residue : residues) {
    multiples.push_back({primes[i++], 2 * BigInt(residue) + 1});
  }
  return least_start(multiples);
}

}  // namespace jbound
