#include "jbound/general/given_sieve.hpp"

#include <algorithm>
#include <numeric>

#include "arith/interruption.hpp"
#include "jbound/windows/built_in.hpp"
#include "odd_primes.hpp"

namespace jbound {
namespace {

constexpr Int kRowSize = 2048;  // shorter lengths are tabulated, and made monotone
constexpr Int kEveryLevelBelow = 24;

/// No greater level is worth trying for so many primes.
Int top_level(Int count) {
  return kEveryLevelBelow + BigInt(sqrt(BigInt(count))).get_si();
}

/// Whether w consecutive odd integers hold one that the primes leave, with the first t added.
bool leaves_one(const Buchstab& tables, const given::OddPrimes& primes, Int t, Int w) {
  const auto removed = [&](Int q) { return tables.upper(2 * ceil_div(w, q), t); };
  Int left = tables.lower(2 * w, t) - primes.unknown * removed(kUnknownPrimeFloor);
  auto q = std::ranges::upper_bound(primes.values, tables.primes()[t]);
  for (; q != primes.values.end() && left > 0; ++q) left -= removed(*q);
  return left > 0;
}

/// Lowers a proven length to a shorter one that `proves`, if bisection finds one.
void shorten(Int& length, const std::function<bool(Int w)>& proves) {
  Int high = length - 1;
  if (!proves(high)) return;
  for (Int low = 0; high - low > 1;) {
    const Int middle = (low + high) / 2;
    (proves(middle) ? high : low) = middle;
  }
  length = high;
}

}  // namespace

GivenRecursion::GivenRecursion(const GivenPrimes& primes)
    : q_(given::OddPrimes(primes).values), unknown_(primes.unknown) {
  Row whole(kRowSize);
  std::iota(whole.begin(), whole.end(), 0);
  least_ = most_ = {whole};
  for (Int i = 0; i < std::ssize(q_) && least_.back().back() > 0; ++i) add_level(q_[i]);
}

void GivenRecursion::add_level(Int q) {
  Row low = least_.back();
  Row high = most_.back();
  for (Int n = 1; n < kRowSize; ++n) {
    low[n] = std::max(low[n - 1], std::int16_t(low[n] - most_.back()[ceil_div(n, q)]));
    high[n] = std::int16_t(high[n] - least_.back()[n / q]);
  }
  for (Int n = kRowSize - 1; n > 0; --n) high[n - 1] = std::min(high[n - 1], high[n]);
  least_.push_back(std::move(low));
  most_.push_back(std::move(high));
}

Int GivenRecursion::least(Int n, Int i) const {
  if (n < kRowSize) return i < std::ssize(least_) ? least_[i][n] : 0;
  if (n >= kRowSize * kRowSize) interruption_point();
  Int value = n;
  for (Int j = 0; j < i && value > 0; ++j) value -= most(ceil_div(n, q_[j]), j);
  return std::max<Int>(0, value);
}

Int GivenRecursion::most(Int n, Int i) const {
  if (n < kRowSize) return most_[std::min(i, std::ssize(most_) - 1)][n];
  Int value = n;
  for (Int j = 0; j < i; ++j) {
    const Int removed = least(n / q_[j], j);
    if (removed == 0) break;  // to leave terms out only weakens the bound
    value -= removed;
  }
  return value;
}

Int GivenRecursion::fewest(Int w) const {
  const Int all = std::ssize(q_);
  const Int each =
      most(ceil_div(require_range("the length", w, 0, kMaxLength), kUnknownPrimeFloor), all);
  return std::max<Int>(0, least(w, all) - unknown_ * each);
}

Int GivenRecursion::most(Int w) const {
  return most(require_range("the length", w, 0, kMaxLength - 1), std::ssize(q_));
}

GivenSieve::GivenSieve(const BuchstabOptions& options)
    : tables_(top_level(kMaxGivenPrimes), options) {}

Int GivenSieve::bound(const GivenPrimes& primes) const {
  const given::OddPrimes odd(primes);
  const Int top = top_level(odd.count());
  Int length = 1;
  while (!leaves_one(tables_, odd, top, length)) length *= 2;
  for (Int t = top; t > 0; t -= 1 + t / kEveryLevelBelow) {
    shorten(length, [&](Int w) { return leaves_one(tables_, odd, t, w); });
  }
  const GivenRecursion own(primes);
  shorten(length, [&](Int w) { return own.fewest(w) > 0; });
  return odd.scale() * length;
}

Int sieve_bound(const GivenPrimes& primes) {
  static const GivenSieve sieve({.deep = built_in_tables()});
  return sieve.bound(primes);
}

}  // namespace jbound
