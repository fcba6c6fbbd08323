// For n consecutive odd integers, unrolled down to the depth s of the exact tables:
//   L(n,k) = max(0, least(n,s) - sum_{s<i<=k} U(ceil(n/p_i), i-1)),
//   U(n,k) =         most(n,s) - sum_{s<i<=k} L(floor(n/p_i), i-1).
#include "jbound/bounds/buchstab_plain.hpp"

#include "arith/interruption.hpp"

namespace jbound {
namespace {

BigInt bound(const Primes& p, const std::vector<PeriodTable>& exact, bool upper, const BigInt& n,
             Int k) {
  if (k >= 12) interruption_point();
  const Int s = std::min(k, std::ssize(exact));
  const auto [whole, r] = split_periods(p, 2 * n, s);
  BigInt value =
      whole + (upper ? exact[s - 1].phi_max(r.get_si()) : exact[s - 1].phi_min(r.get_si()));
  for (Int i = s + 1; i <= k && value > 0 && (!upper || n >= p[i]); ++i) {
    value -= bound(p, exact, !upper, (upper ? n : n + p[i] - 1) / p[i], i - 1);
  }
  return value > 0 ? value : 0;
}

}  // namespace

BigInt plain_buchstab(const Primes& primes, const std::vector<PeriodTable>& exact, bool upper,
                      const BigInt& m, Int k) {
  if (m < 0) throw InputError("a window length must not be negative");
  if (exact.empty()) throw InputError("the exact tables must not be empty");
  require_period_tables(exact);
  return bound(primes, exact, upper, (upper ? m + 1 : m) / 2,
               require_range("k", k, 1, primes.count()));
}

}  // namespace jbound
