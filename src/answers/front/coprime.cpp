// phi for any modulus: factor it, then count or bound with its primes.
#include <fmt/format.h>

#include "factor/factor.hpp"
#include "general/given_phi.hpp"
#include "questions.hpp"
#include "watched.hpp"

namespace jbound {
namespace {

GivenPhi phi_of(const Expression& n, const Watched& watched) {
  watched.begin("factoring N");
  const auto is_over = [] {
    interruption_point();
    return false;
  };
  Factors factors = factor(n.value, n.operands, {.is_over = is_over});
  if (!factors.cofactors.empty()) {
    throw InputError(
        fmt::format("phi needs all primes of N, and a cofactor of {} digits is neither factored "
                    "nor proven prime",
                    digit_count(factors.cofactors[0].value)));
  }
  watched.begin("counting");
  return GivenPhi(std::move(factors.primes));
}

}  // namespace

BigInt coprime_bound(bool upper, const BigInt& m, const Expression& n, const Watch& watch) {
  const Watched watched(watch);
  return phi_of(n, watched).bound(upper, m);
}

BigInt coprime_count(const BigInt& first, const BigInt& m, const Expression& n,
                     const Watch& watch) {
  const Watched watched(watch);
  return phi_of(n, watched).count(first, m, watch.reach);
}

BigInt coprime_lower(const BigInt& m, const BigInt& n, const Watch& watch) {
  return coprime_bound(false, m, checked_n(n), watch);
}

BigInt coprime_upper(const BigInt& m, const BigInt& n, const Watch& watch) {
  return coprime_bound(true, m, checked_n(n), watch);
}

BigInt coprime_count(const BigInt& first, const BigInt& m, const BigInt& n, const Watch& watch) {
  return coprime_count(first, m, checked_n(n), watch);
}

}  // namespace jbound
