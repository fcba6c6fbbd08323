// With r = m mod P_k, phi_min(m,k) is at least
//   phi(P_k) floor(m/P_k) + r - sum_{i=1..k} ceil(r/p_i) + sum_{i=2..k} floor(r/2p_i) + E
//     + sum_{2<=i<j<=k} phi_min(floor(r/(p_i p_j)), i-1).
#include "jbound/bounds/costello_watts_plain.hpp"

#include "arith/interruption.hpp"
#include "jbound/arith/published.hpp"

namespace jbound {
namespace {

BigInt stated_bound(const Primes& p, const std::vector<PeriodTable>& exact, bool use_known,
                    const BigInt& m, Int k) {
  const auto [whole, r] = split_periods(p, m, k);
  if (k <= std::ssize(exact)) return whole + exact[k - 1].phi_min(r.get_si());
  if (r < 2 * p[k - 1]) return whole;
  if (use_known && k <= kPublishedCount && r < published_h(k)) return whole;

  interruption_point();
  BigInt low = whole + r;
  for (Int i = 1; i <= k; ++i) low -= (r + p[i] - 1) / p[i];
  for (Int i = 2; i <= k; ++i) {
    low += r / (2 * p[i]);
    const BigInt rest = r % p[i];
    if (rest != 0 && ((r - rest + p[i]) % 2 == 0 || rest == 1)) ++low;  // E
  }
  for (Int i = 2; i < k; ++i) {
    for (Int j = i + 1; j <= k; ++j) {
      const BigInt length = r / (p[i] * p[j]);
      if (length < 2 * p[i - 2]) break;  // below h(i-1), as are the lengths after it
      low += stated_bound(p, exact, use_known, length, i - 1);
    }
  }
  return low > 0 ? low : 0;
}

}  // namespace

BigInt plain_phi_low(const Primes& primes, const std::vector<PeriodTable>& exact, bool use_known,
                     const BigInt& m, Int k) {
  require_period_tables(exact);
  return stated_bound(primes, exact, use_known, m, require_range("k", k, 1, primes.count()));
}

}  // namespace jbound
