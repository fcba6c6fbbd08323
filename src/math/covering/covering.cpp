#include "jbound/covering/covering.hpp"

#include <algorithm>

#include "problem.hpp"

namespace jbound {
namespace {

void require_primes(const Primes& primes, const Residues& residues) {
  require_range("the number of residues", std::ssize(residues), 0,
                std::max<Int>(0, primes.count() - 1));
}

}  // namespace

void require_residues(const Primes& primes, const Residues& residues) {
  require_primes(primes, residues);
  for (Int i = 2; const Int residue : residues) {
    require_range("a residue", residue, 0, primes[i++] - 1);
  }
}

Selection with_primes(const Primes& primes, const Residues& residues) {
  require_primes(primes, residues);
  Selection selection{std::vector<Int>(residues.size()), residues};
  for (Int i = 2; Int & p : selection.primes) p = primes[i++];
  return selection;
}

Int covered_length(const Primes& primes, const Residues& residues) {
  require_residues(primes, residues);
  return sieved_length(with_primes(primes, residues));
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
  return start_of(with_primes(primes, residues));
}

}  // namespace jbound
