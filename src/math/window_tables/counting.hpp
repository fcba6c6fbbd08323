// Two ways to count what some primes leave. They are primes[1] .. primes[k], rising.
#pragma once

#include <algorithm>

#include "arith/interruption.hpp"
#include "jbound/windows/count.hpp"

namespace jbound {

/// Whether legendre() is quicker than a sieve of that length. Throws InputError if neither will do.
bool suits_legendre(const BigInt& length, Int k);

/// Legendre's count of the integers in 1..x that they leave.
BigInt legendre(const auto& primes, const BigInt& x, Int k) {
  if (k >= 12) interruption_point();
  BigInt count = x;
  for (Int i = 1; i <= k && x >= primes[i]; ++i) count -= legendre(primes, x / primes[i], i - 1);
  return count;
}

/// How many of m positions are no multiple of a prime. `next` holds the first multiple of each.
Int count_open(const auto& primes, std::vector<Int> next, Int m, Int k,
               const ShareListener& listener) {
  const Int segment = std::max<Int>(1 << 18, 4 * k);
  std::vector<char> open;
  Int count = 0;
  for (Int low = 0; low < m; low += segment) {
    interruption_point();
    const Int high = std::min(m, low + segment);
    open.assign(high - low, 1);
    for (Int i = 1; i <= k; ++i) {
      Int at = next[i];
      for (const Int p = primes[i]; at < high; at += p) open[at - low] = 0;
      next[i] = at;
    }
    count += std::count(open.begin(), open.end(), 1);
    listener(static_cast<double>(high) / static_cast<double>(m));
  }
  return count;
}

}  // namespace jbound
