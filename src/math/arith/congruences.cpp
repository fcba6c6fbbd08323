#include "jbound/arith/congruences.hpp"

#include "interruption.hpp"

namespace jbound {

BigInt least_start(const std::vector<Multiple>& multiples) {
  BigInt start = 1;
  BigInt period = 1;
  for (const auto& [modulus, offset] : multiples) {
    interruption_point();
    if (modulus < 1) throw InputError("a modulus must be positive");
    BigInt steps = period % modulus;
    if (mpz_invert(steps.get_mpz_t(), steps.get_mpz_t(), modulus.get_mpz_t()) == 0) {
      throw InputError("the moduli must be coprime to each other");
    }
    steps *= -(start + offset) % modulus;
    mpz_mod(steps.get_mpz_t(), steps.get_mpz_t(), modulus.get_mpz_t());
    start += steps * period;
    period *= modulus;
  }
  return start;
}

}  // namespace jbound
