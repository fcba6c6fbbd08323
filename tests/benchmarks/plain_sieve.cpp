// The baseline of the least search: a plain sieve of phi_low's differences, restarted for each k.
// Prints the seconds that it took to reach KMAX, leaving out its tables, and checks every value.
#include <chrono>
#include <cstdio>

#include "jbound/bounds/costello_watts.hpp"
#include "jbound/bounds/search.hpp"

using namespace jbound;

namespace {

using Levels = std::vector<std::vector<std::int32_t>>;  // phi_low(x, i - 1) at [i][x]

/// The least m >= low with phi_low(m,k) > 0.
Int first_positive(const Primes& p, const Levels& levels, Int low, Int k) {
  const Int segment = 8 * k;
  for (;; low += segment) {
    std::vector<Int> step(segment);  // step[0] is the value at low
    step[0] = low / 2;
    for (Int at = 2 - low % 2; at < segment; at += 2) ++step[at];
    for (Int i = 2; i <= k; ++i) {
      const Int taken = ceil_div(low / 2, p[i]);
      step[0] -= taken;
      for (Int at = 2 * p[i] * taken + 2 - low; at < segment; at += 2 * p[i]) --step[at];
      for (Int j = i + 1; j <= k && (low + segment) / (p[i] * p[j]) >= 2 * p[i - 2]; ++j) {
        const Int d = p[i] * p[j];
        Int x = low / d;
        step[0] += levels[i][x];
        for (++x; x * d < low + segment; ++x) step[x * d - low] += levels[i][x] - levels[i][x - 1];
      }
    }
    for (Int at = 0, value = 0; at < segment; ++at) {
      value += step[at];
      if (value > 0) return low + at;
    }
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const Int kmax = argc > 1 ? std::stol(argv[1]) : 10'000;
  const CostelloWatts method(kmax);
  const Primes& p = method.primes();
  const std::vector<Int> expected = least_bounds(method);
  Levels levels(kmax + 1);
  for (Int i = 2; i < kmax; ++i) {
    for (Int x = 0; x <= (expected[kmax] + 8 * kmax) / (p[i] * p[i + 1]); ++x) {
      levels[i].push_back(static_cast<std::int32_t>(method.lower(x, i - 1)));
    }
  }
  const auto start = std::chrono::steady_clock::now();
  for (Int k = 7, m = expected[6]; k <= kmax; ++k) {
    m = first_positive(p, levels, m, k);
    if (m != expected[k]) throw std::runtime_error("the plain and the tuned sieve disagree");
  }
  const std::chrono::duration<double> took = std::chrono::steady_clock::now() - start;
  std::printf("%.3f\n", took.count());
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
