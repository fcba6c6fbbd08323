#include "jbound/windows/count.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {
namespace {

/// Legendre's count of the integers in 1..x coprime to P_k.
BigInt legendre(const Primes& primes, const BigInt& x, Int k) {
  BigInt count = x;
  for (Int i = 1; i <= k && x >= primes[i]; ++i) count -= legendre(primes, x / primes[i], i - 1);
  return count;
}

Int sieve(const Primes& primes, const BigInt& b, Int m, Int k, const ShareListener& listener) {
  std::vector<Int> next(k + 1);  // the offset from b + 1 of the next multiple of p_i
  for (Int i = 1; i <= k; ++i) {
    next[i] = primes[i] - 1 - static_cast<Int>(mpz_fdiv_ui(b.get_mpz_t(), primes[i]));
  }
  const Int segment = std::max<Int>(1 << 18, 4 * k);
  std::vector<char> open;
  Int count = 0;
  for (Int low = 0; low < m; low += segment) {
    const Int high = std::min(m, low + segment);
    open.assign(high - low, 1);
    for (Int i = 1; i <= k; ++i) {
      Int at = next[i];
      for (const Int p = primes[i]; at < high; at += p) open[at - low] = 0;
      next[i] = at;
    }
    count += std::count(open.begin(), open.end(), 1);
    if (listener) listener(static_cast<double>(high) / static_cast<double>(m));
  }
  return count;
}

}  // namespace

BigInt count_coprime(const Primes& primes, const BigInt& b, const BigInt& m, Int k) {
  return count_coprime(primes, b, m, k, {});
}

BigInt count_coprime(const Primes& primes, const BigInt& b, const BigInt& m, Int k,
                     const ShareListener& listener) {
  require_range("k", k, 0, primes.count());
  const auto [survivors, r] = split_periods(primes, m, k);
  if (k <= kMaxSubsetK && r > (Int{64} << k)) {
    const BigInt period = primes.primorial(k);
    const BigInt start = b % period + period;
    return survivors + legendre(primes, start + r, k) - legendre(primes, start, k);
  }
  if (r > kMaxSievedLength) {
    throw InputError(fmt::format("for k > {}, a true count needs m mod P_k to be at most {}",
                                 kMaxSubsetK, kMaxSievedLength));
  }
  return survivors + sieve(primes, b, r.get_si(), k, listener);
}

}  // namespace jbound
