#include "jbound/covering/covering.hpp"

#include <algorithm>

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
  BigInt start = 2;
  BigInt modulus = 2;
  for (Int i = 2; const Int residue : residues) {  // make p divide start + 2 residue + 1
    const BigInt p = primes[i++];
    BigInt inverse = modulus % p;
    mpz_invert(inverse.get_mpz_t(), inverse.get_mpz_t(), p.get_mpz_t());
    start += modulus * BigInt((p - (start + 2 * BigInt(residue) + 1) % p) * inverse % p);
    modulus *= p;
  }
  return start;
}

}  // namespace jbound
