// Both proofs show that each prime of n is 1 or -1 mod 2^e, and so above the root of n. That holds
// for any base that passes. The Jacobi symbols only choose one with which a prime is sure to pass.
#include "short_proof.hpp"

namespace jbound {
namespace {

constexpr Int kMostBases = 1 << 20;

bool is_mostly_twos(const BigInt& n) {
  return 2 * mpz_scan1(n.get_mpz_t(), 0) > mpz_sizeinbase(n.get_mpz_t(), 2) + 2;
}

int jacobi_symbol(Int a, const BigInt& n) {
  return mpz_si_kronecker(a, n.get_mpz_t());
}

/// Proth's test. If a^((n-1)/2) = -1 modulo a prime p, then 2^e divides the order of a, and p - 1.
bool passes_below(const BigInt& n) {
  BigInt power;
  for (Int a = 2; a < kMostBases; ++a) {
    if (jacobi_symbol(a, n) != -1) continue;
    const BigInt half = n / 2;
    mpz_powm(power.get_mpz_t(), BigInt(a).get_mpz_t(), half.get_mpz_t(), n.get_mpz_t());
    return power == n - 1;
  }
  return false;
}

/// x^m + x^-m modulo n, where x + 1/x = a. It may be negative.
BigInt lucas_value(Int a, const BigInt& m, const BigInt& n) {
  BigInt value = 2;
  BigInt next = a;
  for (auto bit = mpz_sizeinbase(m.get_mpz_t(), 2); bit-- > 0;) {
    const bool is_set = mpz_tstbit(m.get_mpz_t(), bit) == 1;
    BigInt& squared = is_set ? next : value;
    (is_set ? value : next) = (value * next - a) % n;
    squared = (squared * squared - 2) % n;
  }
  return value;
}

/// The test of Lucas, Lehmer and Riesel. If the value at m = (n+1)/4 is 0 modulo a prime p, then
/// x^((n+1)/2) = -1, so 2^e divides the order of x. That divides p - 1 if x is in the field of p
/// elements, and else p + 1, as its conjugate x^p is 1/x.
bool passes_above(const BigInt& n) {
  for (Int a = 3; a < kMostBases; ++a) {
    if (jacobi_symbol(a - 2, n) != 1 || jacobi_symbol(a + 2, n) != -1) continue;
    return lucas_value(a, (n + 1) / 4, n) == 0;
  }
  return false;
}

}  // namespace

bool suits_short_proof(const BigInt& n) {
  return is_mostly_twos(n - 1) || is_mostly_twos(n + 1);
}

bool passes_short_proof(const BigInt& n) {
  if (is_mostly_twos(n - 1)) return passes_below(n);
  return is_mostly_twos(n + 1) && passes_above(n);
}

}  // namespace jbound
