#include "jbound/bounds/costello_watts.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/bounds/any_length.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/windows/count.hpp"
#include "jbound/windows/plain.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("the identity of Theorem 3.4", "[math.bounds]") {
  const Primes p(9);
  Draw draw;
  for (int round = 0; round < 300; ++round) {
    const Int k = draw(1, 9);
    const Int b = draw(0, 1'000'000'000);
    const Int m = draw.scaled(3000);
    const auto multiples = [&](Int d) { return (b + m) / d - b / d; };
    Int sum = m - multiples(2);
    for (Int j = 2; j <= k; ++j) {
      sum += multiples(2 * p[j]) - multiples(p[j]);
      for (Int i = 2; i < j; ++i) {  // the multiples of d are d (c + 1), d (c + 2), ...
        sum += brute_phi(p, b / (p[i] * p[j]), multiples(p[i] * p[j]), i - 1);
      }
    }
    REQUIRE(sum == brute_phi(p, b, m, k));
  }
}

TEST_CASE("phi_low is at most phi_min", "[math.bounds]") {
  const Int k = GENERATE(range(2, 8));
  const PlainWindows windows(k);
  std::vector<CostelloWatts> methods;
  for (Int depth = 1; depth < k; ++depth) methods.emplace_back(k, CostelloWattsOptions{depth});
  Draw draw;
  for (Int round = 0; round < 500; ++round) {
    const Int m = round < 350 ? round : draw.scaled(2'000'000);
    const Int truth = windows.extremes(m).least;
    for (const CostelloWatts& method : methods) REQUIRE(method.lower(m, k) <= truth);
  }
}

TEST_CASE("the tuned phi_low equals the plain one", "[math.bounds]") {
  const Int depth = GENERATE(1, 2, 4, 6, 7);
  const bool use_known = GENERATE(false, true);
  const CostelloWatts method(400, {depth, use_known});
  const auto exact = period_tables(depth);
  Draw draw;
  const auto compare = [&](Int m, Int k) {
    CAPTURE(depth, use_known, m, k);
    REQUIRE(plain_phi_low(method.primes(), exact, use_known, m, k) == method.lower(m, k));
  };
  for (Int k = 1; k <= 9; ++k) {
    for (Int m = 0; m < 250; ++m) compare(m, k);
    for (Int r = 0; r < 90; ++r) compare(method.primes().primorial(k).get_si() + r, k);
  }
  for (int round = 0; round < 100; ++round) compare(draw.scaled(1'000'000), draw.scaled(400));
  for (int round = 0; round < 10; ++round) compare(draw.scaled(kMaxLength), draw(10, 16));
}

TEST_CASE("the facts behind the shortcuts of phi_low", "[math.bounds]") {
  const CostelloWatts method(300, {3});
  const Primes& p = method.primes();
  for (Int k = 2; k <= kPublishedCount; ++k) CHECK(published_h(k) >= 2 * p[k - 1]);
  Draw draw;
  for (int round = 0; round < 2000; ++round) {
    const Int m = draw.scaled(400'000);
    const Int k = draw(7, 299);
    REQUIRE(method.lower(m, k + 1) <= method.lower(m, k));
  }
  CHECK_THROWS_AS(method.lower(kMaxLength + 1, 5), InputError);
  CHECK_THROWS_AS(method.lower(100, 301), InputError);
}

TEST_CASE("lengths past the recursion are split soundly", "[math.bounds]") {
  const Int k = kMaxSubsetK + 1;
  const CostelloWatts method(k);
  const Primes& primes = method.primes();
  const Recursion recursion{false, [&](Int m) { return method.lower(m, k); }, {}};
  const BigInt m("10000000000000000000000000000000000000000000000007");
  const AnyLengthBound bound = bound_any_length(primes, recursion, m, k);
  const BigInt mean = m * primes.totient(k) / primes.primorial(k);
  CHECK_FALSE(bound.recursed);
  CHECK(bound.value <= mean);
  CHECK(bound.value >= mean - (1 << k));

  const Primes few(7);  // Legendre's error term, against brute force
  const PlainWindows windows(7);
  for (Int length = 1; length < 500'000; length = 2 * length + 1) {
    const BigInt centre = length * few.totient(7) / few.primorial(7);
    CHECK(windows.extremes(length).least >= centre - 64);
    CHECK(windows.extremes(length).most <= centre + 64);
  }
}
