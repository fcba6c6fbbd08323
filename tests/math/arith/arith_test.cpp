#include "jbound/arith/constant.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("primes, primorials and totients", "[math.arith]") {
  const Primes primes(10'000);
  CHECK(primes[1] == 2);
  CHECK(primes[10'000] == 104'729);
  CHECK(primes.primorial(0) == 1);
  CHECK(primes.primorial(16) == BigInt("32589158477190044730"));
  CHECK(primes.totient(8) == 1'658'880);
  CHECK(split_periods(primes, 2 * 30 + 7, 3).survivors == 16);
  CHECK(split_periods(primes, 2 * 30 + 7, 3).remainder == 7);
  CHECK(split_periods(primes, 2, 1).survivors == 1);
  CHECK_THROWS_AS(primes.primorial(10'001), InputError);
}

TEST_CASE("division by reciprocal is exact", "[math.arith]") {
  const Primes primes(100'000);
  Draw draw;
  for (int round = 0; round < 20'000; ++round) {
    const Int i = draw.scaled(primes.count());
    const Int x = draw.scaled(kMaxLength) / primes[i] * primes[i] + draw(0, 1) * (primes[i] - 1);
    REQUIRE(primes.floor_div(x, i) == x / primes[i]);
    REQUIRE(primes.ceil_div(x, i) == ceil_div(x, primes[i]));
  }
}

TEST_CASE("a range's constant is rounded up and covers the gaps", "[math.arith]") {
  // 2478 / (2500 ln 50) = 0.253372...
  CHECK(range_constant({{50, 2478}}, 50, Shape::kSquareLog)->text() == "0.25338");
  CHECK(range_constant({{2, 4}, {3, 6}}, 2, Shape::kSquare)->text() == "1.00000");
  CHECK(range_constant({{3, 10}}, 3, Shape::kSquare)->text() == "1.11112");
  CHECK_FALSE(range_constant({{49, 742}}, 50, Shape::kSquare));

  const RangeConstant gap = *range_constant({{9, 50}, {20, 400}}, 9, Shape::kSquare);
  CHECK(gap.text() == "4.00000");
  CHECK(gap.tightest == 10);
  CHECK(gap.last == 20);
  // A later bound that is smaller serves the earlier k too.
  CHECK(range_constant({{10, 900}, {11, 200}}, 10, Shape::kSquare)->text() == "2.00000");
}
