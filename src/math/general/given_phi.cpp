#include "given_phi.hpp"

#include "jbound/general/given_sieve.hpp"
#include "odd_primes.hpp"
#include "window_tables/counting.hpp"

namespace jbound {
namespace {

/// The true extreme for w < period, from every window of a period.
Int scanned_extreme(const std::vector<Int>& primes, Int period, bool upper, Int w) {
  std::vector<char> open(period + w, 1);
  for (const Int p : primes) {
    for (Int x = 0; x < period + w; x += p) open[x] = 0;
  }
  Int count = std::count(open.begin(), open.begin() + w, 1);
  Int extreme = count;
  for (Int x = 0; x < period; ++x) {
    count += open[x + w] - open[x];
    extreme = upper ? std::max(extreme, count) : std::min(extreme, count);
  }
  return extreme;
}

/// The longest for which the recursion is quick. It visits each product of primes that leaves a
/// quotient beyond its rows.
Int recursed_length(Int primes) {
  return primes <= kMaxSubsetK ? kMaxLength - 1 : (Int{1} << 40) / primes;
}

}  // namespace

GivenPhi::GivenPhi(std::vector<BigInt> primes) : given_{std::move(primes)} {
  for (const BigInt& p : given_.known) {
    period_ *= p;
    totient_ *= p - 1;
  }
}

BigInt GivenPhi::in_whole_periods(const BigInt& m) const {
  if (m < 0) throw InputError("the length M must not be negative");
  return m / period_ * totient_;
}

BigInt GivenPhi::count(const BigInt& first, const BigInt& m, const ShareListener& listener) const {
  const BigInt whole = in_whole_periods(m);
  const BigInt rest = m % period_;
  const BigInt before = (first - 1) % period_ + period_;
  const Int k = std::ssize(given_.known);
  if (suits_legendre(rest, k)) {
    std::vector<BigInt> primes{1};
    primes.insert(primes.end(), given_.known.begin(), given_.known.end());
    return whole + legendre(primes, before + rest, k) - legendre(primes, before, k);
  }
  // Beyond the window, one size serves as well as another.
  const auto clipped = [](const BigInt& x) { return x > kMaxLength ? kMaxLength : x.get_si(); };
  std::vector<Int> steps{1};
  std::vector<Int> next{0};
  for (const BigInt& p : given_.known) {
    steps.push_back(clipped(p));
    next.push_back(clipped(p - 1 - before % p));
  }
  return whole + count_open(steps, std::move(next), rest.get_si(), k, [&](double share) {
           if (listener) listener(share);
         });
}

BigInt GivenPhi::bound(bool upper, const BigInt& m, Int scanned) const {
  const BigInt whole = in_whole_periods(m);
  const given::OddPrimes odd(given_);
  const BigInt rest = m % period_;
  const BigInt w = (rest + (upper ? odd.scale() - 1 : 0)) / odd.scale();
  const BigInt odd_period = period_ / odd.scale();
  if (odd_period <= scanned) {
    return whole + scanned_extreme(odd.values, odd_period.get_si(), upper, w.get_si());
  }

  const GivenRecursion recursion(given_);
  const auto recursed = [&](Int n) { return upper ? recursion.most(n) : recursion.fewest(n); };
  const Int piece = recursed_length(odd.count());
  BigInt by_pieces = recursed(BigInt(w % piece).get_si());
  if (w >= piece) by_pieces += w / piece * recursed(piece);

  const BigInt mean = w * totient_ / odd_period;
  const BigInt error = BigInt(1) << odd.count();
  if (upper) return whole + std::min<BigInt>(by_pieces, mean + error);
  return whole + std::max<BigInt>({by_pieces, mean - error, rest / sieve_bound(given_)});
}

}  // namespace jbound
