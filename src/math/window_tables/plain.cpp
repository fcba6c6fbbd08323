#include "jbound/windows/plain.hpp"

#include <algorithm>

#include "jbound/windows/period_table.hpp"

namespace jbound {

PlainWindows::PlainWindows(Int k) {
  const Primes primes(require_range("k", k, 1, kMaxPeriodDepth));
  count_.assign(2 * primes.primorial(k).get_si() + 1, 1);
  for (Int i = 1; i <= k; ++i) {
    for (Int x = 0; x < std::ssize(count_); x += primes[i]) count_[x] = 0;
  }
  for (Int x = 1; x < std::ssize(count_); ++x) count_[x] += count_[x - 1];
}

Extremes PlainWindows::extremes(Int m) const {
  const Int period = std::ssize(count_) / 2;
  const Int r = require_range("the length", m, 0, INT64_MAX) % period;
  std::int32_t least = count_[r];
  std::int32_t most = least;
  for (Int b = 0; b < period; ++b) {
    least = std::min(least, count_[b + r] - count_[b]);
    most = std::max(most, count_[b + r] - count_[b]);
  }
  const Int whole = m / period * count_[period];
  return {whole + least, whole + most};
}

}  // namespace jbound
