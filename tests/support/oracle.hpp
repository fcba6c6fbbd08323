// Brute force and seeded randomness for the tests. Nothing here uses the library's algorithms.
#pragma once

#include <algorithm>
#include <random>

#include "jbound/arith/primes.hpp"
#include "jbound/windows/plain.hpp"
#include "jbound/windows/window_tables.hpp"
#include "support/catch.hpp"

namespace jbound {

/// Under ASan or an emulator, vector loops run up to 100 times slower, so the tests are smaller.
#if defined(__SANITIZE_ADDRESS__) || defined(JBOUND_EMULATED)
inline constexpr bool kSlowBuild = true;
#else
inline constexpr bool kSlowBuild = false;
#endif
inline constexpr int kDeepestPeriod = kSlowBuild ? 7 : 8;

/// phi(b,m,k) by trial division.
inline Int brute_phi(const Primes& primes, Int b, Int m, Int k) {
  Int count = 0;
  for (Int a = b + 1; a <= b + m; ++a) {
    Int i = 1;
    while (i <= k && a % primes[i] != 0) ++i;
    count += i > k ? 1 : 0;
  }
  return count;
}

/// Tables of depth first to last for n <= length, by sliding a window over each period.
inline WindowTables short_tables(Int first, Int last, Int length) {
  WindowTables tables;
  for (Int depth = first; depth <= last; ++depth) {
    const PlainWindows windows(depth);
    for (Int n = 0; n <= length; ++n) {
      const Extremes extremes = windows.extremes(2 * n);
      tables[depth].least.push_back(extremes.least);
      tables[depth].most.push_back(extremes.most);
    }
  }
  return tables;
}

/// The same numbers in every run.
class Draw {
 public:
  Int operator()(Int low, Int high) {
    return low + static_cast<Int>((WideInt{engine_()} * (high - low + 1)) >> 64);
  }

  /// From 1 to `high`, with every order of magnitude about as likely.
  Int scaled(Int high) {
    const Int bits = (*this)(1, std::bit_width(static_cast<std::uint64_t>(high)));
    return (*this)(1, std::min(high, Int{1} << bits));
  }

 private:
  std::mt19937_64 engine_{20120501};
};

}  // namespace jbound
