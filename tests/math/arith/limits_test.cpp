#include "jbound/arith/classical.hpp"
#include "jbound/arith/congruences.hpp"
#include "jbound/arith/constant.hpp"
#include "jbound/arith/published.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("limits of require_range and ceil_div", "[math.arith]") {
  CHECK(require_range("x", INT64_MIN, INT64_MIN, INT64_MAX) == INT64_MIN);
  CHECK_THROWS_AS(require_range("x", 0, 1, 2), InputError);
  CHECK_THROWS_WITH(require_range("x", 3, 1, 2), "x must be from 1 to 2, not 3");
  CHECK_THROWS_WITH(refuse_range("x", INT64_MIN, 1, 2), says("not -9223372036854775808"));
  static_assert(ceil_div(7, 2) == 4);
  for (const Int a : std::vector<Int>{INT64_MIN, -7, -1, 0, 1, 7, INT64_MAX - 1, INT64_MAX}) {
    for (const Int b : std::vector<Int>{1, 2, 7, INT64_MAX}) {
      const WideInt excess = WideInt{ceil_div(a, b)} * b - a;
      CHECK((excess >= 0 && excess < b));
    }
  }
  for (const Int b : std::vector<Int>{0, -1, INT64_MIN}) {
    CHECK_THROWS_WITH(ceil_div(INT64_MIN, b), says("the divisor must"));
  }
}

TEST_CASE("limits of the classical and the published values", "[math.arith]") {
  CHECK(log10_kanold(0) == 0);
  CHECK(log10_stevens(1) == std::log10(2.0));
  CHECK(std::abs(log10_kanold(INT64_MAX) / 2.776511644e18 - 1) < 1e-9);
  CHECK(std::abs(log10_stevens(INT64_MAX) - 4540.6) < 0.1);
  CHECK_THROWS_WITH(log10_kanold(-1), says("k must"));
  CHECK_THROWS_WITH(log10_stevens(0), says("k must"));
  CHECK(std::abs(log10_costello_watts_any(kFirstCostelloWattsAnyK) - 27.29) < 0.01);
  CHECK(std::abs(log10_costello_watts_any(INT64_MAX) - 453.49) < 0.01);
  CHECK_THROWS_WITH(log10_costello_watts_any(kFirstCostelloWattsAnyK - 1), says("k must"));

  CHECK(published_h(1) == 2);
  CHECK(published_h(kPublishedCount) == 1110);
  CHECK(std::string(published_source(1)) == "Haugland");
  CHECK(std::string(published_source(kPublishedCount)) == "Bozek");
  for (const Int k : std::vector<Int>{INT64_MIN, 0, kPublishedCount + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(published_h(k), says("k must"));
    CHECK_THROWS_WITH(published_source(k), says("k must"));
  }
  CHECK(published_any(1) == 2);
  CHECK(published_any(kPublishedAnyCount) == 610);
  for (const Int k : std::vector<Int>{INT64_MIN, 0, kPublishedAnyCount + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(published_any(k), says("k must"));
  }
}

TEST_CASE("limits of Primes", "[math.arith]") {
  const Primes none(0);
  CHECK((none.count() == 0 && none[0] == 1 && none.primorial(0) == 1 && none.totient(0) == 1));
  const Primes all(2 * kMaxK);
  CHECK(all[kMaxK] == 179'424'673);
  CHECK(all[2 * kMaxK] == 373'587'883);
  for (const Int i : std::vector<Int>{1, 2, 2 * kMaxK}) {
    const Int top = INT64_MAX / all[i] * all[i];
    for (const Int x : std::vector<Int>{0, top - 1, top, INT64_MAX}) {
      CHECK(all.floor_div(x, i) == x / all[i]);
    }
    CHECK(all.ceil_div(0, i) == 0);
    CHECK(all.ceil_div(INT64_MAX - all[i], i) == (INT64_MAX - 1) / all[i]);
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 2 * kMaxK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(Primes(bad), says("the number of primes must"));
    CHECK_THROWS_WITH(all.primorial(bad), says("k must"));
    CHECK_THROWS_WITH(all.totient(bad), says("k must"));
  }
}

TEST_CASE("limits of primes_below and least_start", "[math.arith]") {
  for (const Int x : std::vector<Int>{INT64_MIN, 0, 2}) CHECK(primes_below(x) == 0);
  CHECK(primes_below(3) == 1);
  for (const Int x : {32'768, 32'769, 32'771}) CHECK(primes_below(x) == 3512);  // its table ends
  CHECK(primes_below(32'772) == 3513);
  for (const Int x : std::vector<Int>{(Int{1} << 31) + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(primes_below(x), says("x must"));
  }

  const BigInt far = BigInt(1) << 200;
  CHECK(least_start({}) == 1);
  CHECK(least_start({{1, -far}, {1, far}}) == 1);
  CHECK(least_start({{far, -far}, {3, 0}}) == 3 * far);
  CHECK_THROWS_WITH(least_start({{-1, 0}}), says("positive"));
  CHECK_THROWS_WITH(least_start({{far, 0}, {2, 0}}), says("coprime"));
}

TEST_CASE("limits of split_periods and Table", "[math.arith]") {
  const Primes primes(3);
  CHECK(split_periods(primes, 0, 0).survivors == 0);
  CHECK(split_periods(primes, 9, 0).survivors == 9);
  CHECK(split_periods(primes, BigInt(30) << 200, 3).survivors == BigInt(8) << 200);
  CHECK(split_periods(primes, 15, 4).remainder == 15);
  CHECK(split_periods(primes, 15, INT64_MAX).remainder == 15);
  CHECK_THROWS_WITH(split_periods(primes, 16, 4), says("k must"));
  CHECK_THROWS_WITH(split_periods(primes, 0, INT64_MIN), says("k must"));
  CHECK_THROWS_AS(split_periods(primes, -1, 3), InputError);

  CHECK(Table<Int>().size() == 0);
  CHECK(Table<Int>(TableMemory::local(), "", [] { return std::vector<Int>{}; }).size() == 0);
}

TEST_CASE("limits of range_constant", "[math.arith]") {
  for (const Int k : std::vector<Int>{2, 3, 5, 10, 250, kMaxK}) {
    for (const Int bound : std::vector<Int>{1, 14, 30, 100'000'000'000'001, 368'934'881'474'191}) {
      const BigInt least = (BigInt(bound) * 100'000 + k * k - 1) / (k * k);
      CHECK(range_constant({{k, bound}}, k, Shape::kSquare)->scaled == least);
    }
  }
  // 10^5 (2^63 - 1) / (10^14 ln 10^7) = 572237082.87...
  CHECK(range_constant({{kMaxK, INT64_MAX}}, kMaxK, Shape::kSquareLog)->scaled == 572'237'083);
  CHECK(range_constant({{INT64_MIN, -1}, {2, 4}}, 2, Shape::kSquare)->text() == "1.00000");
  CHECK_FALSE(range_constant({}, 2, Shape::kSquare));
  CHECK_THROWS_AS(range_constant({{2, 368'934'881'474'192}}, 2, Shape::kSquare), InputError);
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 0}) {
    CHECK_THROWS_WITH(range_constant({{5, bad}, {6, 22}}, 2, Shape::kSquare), says("a bound must"));
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, 1, kMaxK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(range_constant({{5, 14}}, bad, Shape::kSquare), says("the first k"));
  }
  CHECK_THROWS_WITH(range_constant({{kMaxK + 1, 1}}, 2, Shape::kSquare), says("k must"));
  CHECK_THROWS_WITH(range_constant({{5, 14}}, 2, Shape{2}), says("the shape must"));

  CHECK(RangeConstant{}.text() == "0.00000");
  CHECK(RangeConstant{2, 2, 2, INT64_MAX}.text() == "92233720368547.75807");
  CHECK_THROWS_WITH((RangeConstant{2, 2, 2, -1}.text()), says("constant must"));
}

TEST_CASE("a product of consecutive primes stays within the table", "[math.arith]") {
  const Primes primes(5);
  CHECK(primes.product(3, 5) == 5 * 7 * 11);
  CHECK(primes.product(6, 5) == 1);
  CHECK_THROWS_WITH(primes.product(0, 5), says("the first index"));
  CHECK_THROWS_WITH(primes.product(5, 3), says("the first index"));
  CHECK_THROWS_WITH(primes.product(1, 6), says("the last index"));
}
