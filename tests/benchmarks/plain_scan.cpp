// The baseline for the tables job: list the survivors of half a period and compare every start
// with every count, in vector code but with no pruning. Prints the seconds at depth 9.
#include <fmt/format.h>

#include <algorithm>
#include <chrono>

#include "jbound/arith/dispatch.hpp"
#include "jbound/arith/primes.hpp"
#include "jbound/windows/built_in.hpp"
#include "jbound/windows/scan.hpp"

using namespace jbound;

namespace {

using Spans = std::vector<std::int32_t>;

JBOUND_VECTORISED void compare(const std::int32_t* __restrict places, Int starts, Int counts,
                               std::int32_t* __restrict widest,
                               std::int32_t* __restrict narrowest) {
  for (Int a = 0; a < starts; ++a) {
    for (Int x = 0; x < counts; ++x) {
      const std::int32_t span = places[a + x] - places[a];
      widest[x] = span > widest[x] ? span : widest[x];
      narrowest[x] = span < narrowest[x] ? span : narrowest[x];
    }
  }
}

}  // namespace

int main() try {
  constexpr Int kDepth = 9;
  constexpr Int kLength = 32768;
  const auto begun = std::chrono::steady_clock::now();
  const Primes primes(kDepth);
  const Stretch half = half_period(kDepth, kLength);
  std::vector<char> open(half.size + 2 * kLength, 1);
  for (Int i = 2; i <= kDepth; ++i) {
    const Int p = primes[i];
    for (Int t = (p / 2 + p - half.first % p) % p; t < std::ssize(open); t += p) open[t] = 0;
  }
  Spans places;
  for (std::int32_t t = 0; t < std::ssize(open); ++t) {
    if (open[t] != 0) places.push_back(t);
  }
  const Int counts = kLength / 3;
  Spans widest(counts);
  Spans narrowest(counts, INT32_MAX);
  compare(places.data(), std::ssize(places) - counts, counts, widest.data(), narrowest.data());
  const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - begun;

  const WindowTable& table = built_in_tables().at(kDepth);
  for (Int n = 1; n <= kLength; ++n) {
    if (table.least[n] != std::ranges::upper_bound(widest, n) - widest.begin() - 1 ||
        table.most[n] != std::ranges::lower_bound(narrowest, n) - narrowest.begin()) {
      throw std::runtime_error("the plain scan and the built-in table differ");
    }
  }
  fmt::print("{:.2f}\n", taken.count());
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
