#include "jbound/arith/published.hpp"
#include "jbound/windows/count.hpp"
#include "jbound/windows/period_table.hpp"
#include "jbound/windows/plain.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("the plain extremes are those of trial division", "[math.window_tables]") {
  const Primes primes(4);
  const PlainWindows windows(4);
  for (Int m = 0; m < 230; ++m) {
    std::vector<Int> counts(210);
    for (Int b = 0; b < 210; ++b) counts[b] = brute_phi(primes, b, m, 4);
    REQUIRE(windows.extremes(m).least == std::ranges::min(counts));
    REQUIRE(windows.extremes(m).most == std::ranges::max(counts));
  }
}

TEST_CASE("period tables are exact", "[math.window_tables]") {
  const Int depth = GENERATE(range(1, kDeepestPeriod + 1));
  const PeriodTable table(depth);
  const PlainWindows windows(depth);
  const Int period = 2 * table.period();
  std::vector<Int> lengths{0, 1, 2, period - 1, period, period + 1, period / 2, 7 * period + 5};
  Draw draw;
  for (Int m = 0; depth <= 5 && m <= period; ++m) lengths.push_back(m);
  for (Int i = 0; i < (depth == 8 ? 15 : 100); ++i) lengths.push_back(draw(1, period));
  for (Int i = 0; i < (depth == 8 ? 15 : 100); ++i) lengths.push_back(draw.scaled(period));
  for (const Int m : lengths) {
    CAPTURE(depth, m);
    const Extremes truth = windows.extremes(m);
    REQUIRE(table.phi_min(m) == truth.least);
    REQUIRE(table.phi_max(m) == truth.most);
  }
  CHECK(table.phi_min(published_h(depth) - 1) == 0);
  CHECK(table.phi_min(published_h(depth)) == 1);
}

TEST_CASE("true counts", "[math.window_tables]") {
  const Primes primes(60);
  Draw draw;
  for (int round = 0; round < 200; ++round) {
    const Int k = draw.scaled(60);
    const Int b = draw(-100'000, 100'000);
    const Int m = draw.scaled(3000) - 1;
    const BigInt far = b + primes.primorial(k) * BigInt("123456789012345678901234567890");
    REQUIRE(count_coprime(primes, far, m, k) == brute_phi(primes, b, m, k));
  }
  CHECK(count_coprime(primes, -77, 600'000, 12) == brute_phi(primes, -77, 600'000, 12));
  CHECK(count_coprime(primes, 5, 600'000, 30) == brute_phi(primes, 5, 600'000, 30));
  CHECK_THROWS_AS(count_coprime(primes, 0, kMaxSievedLength + 1, 50), InputError);
}

TEST_CASE("a true count from a long start is right, and says how far it is",
          "[math.window_tables]") {
  const Int k = 20'000;
  const Primes primes(k);
  const BigInt far = primes.primorial(k) * 1'000'003;
  for (const BigInt& b : {BigInt(far + 300'000), BigInt(300'000 - far)}) {
    std::vector<double> shares;
    const auto listener = [&](double share) { shares.push_back(share); };
    CHECK(count_coprime(primes, b, 1000, k, listener) == brute_phi(primes, 300'000, 1000, k));
    REQUIRE(shares.size() > 2);
    CHECK((std::ranges::is_sorted(shares) && 0 < shares[0] && shares[0] < 0.5));
    CHECK(shares.back() == 1);
  }
  // Only p_i divides far + p_i, so a wrong residue shows.
  CHECK(count_coprime(primes, far, primes[k], k) == 1);
}
