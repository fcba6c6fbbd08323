#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/verify/referee.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("limits of the referee's sieves", "[math.referee]") {
  const Primes primes(20'000);
  CHECK(referee::first_primes(0) == std::vector<Int>{1});
  CHECK(referee::first_primes(1) == std::vector<Int>{1, 2});
  for (const Int first : std::vector<Int>{INT64_MIN + 1, -41, 1, INT64_MAX}) {
    for (const Int depth : {0, 1, 2, 20'000}) {
      Int count = 0;
      for (Int n = 0; n <= 50; ++n) {
        if (n % 50 <= 1) CHECK(referee::count_survivors(first, n, depth) == count);
        Int i = 2;
        while (i <= depth && (WideInt{first} + n + n) % primes[i] != 0) ++i;
        count += i > depth ? 1 : 0;
      }
    }
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, referee::kMaxPrimes + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(referee::first_primes(bad), says("the number of primes must"));
    CHECK_THROWS_WITH(referee::count_survivors(1, 1, bad), says("the depth must"));
  }
  for (const Int n : std::vector<Int>{INT64_MIN, -1, kMaxEntries + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(referee::count_survivors(1, n, 1), says("the length must"));
  }
  CHECK_THROWS_AS(referee::count_survivors(2, 1, 1), InputError);

  CHECK(referee::covers({}, 0));
  CHECK_FALSE(referee::covers({}, 1));
  CHECK_FALSE(referee::covers({0, 1, 2}, INT64_MAX));
  const Int top = INT64_MAX / 105 * 105;
  for (const Int shift : std::vector<Int>{-top, -105, 0, top}) {
    CHECK(referee::covers({shift, shift + 1, shift + 2}, 4));
    CHECK_FALSE(referee::covers({shift, shift + 1, shift + 2}, 5));
  }
  CHECK_THROWS_WITH(referee::covers({0}, -1), says("the length must"));

  CHECK(referee::covers({}, {}, 0));
  CHECK(referee::covers({3, INT32_MAX}, {top, 1 - Int{INT32_MAX}}, 2));
  CHECK_FALSE(referee::covers({3, INT32_MAX}, {0, 1}, INT64_MAX));
  CHECK_FALSE(referee::covers({2'147'483'659}, {0}, 1));  // the next prime
  CHECK_THROWS_WITH(referee::covers({3}, {0}, -1), says("the length must"));
}

TEST_CASE("the referee counts from an offset of any size and sign", "[math.referee]") {
  const Primes primes(300);
  Draw draw;
  for (Int round = 0; round < 200; ++round) {
    const Int k = draw(0, 300) / draw.scaled(100);
    const Int b = draw(-5000, 5000);
    const Int m = draw(0, 200);
    const BigInt periods = draw(-9, 9) * primes.primorial(k);
    REQUIRE(referee::count_coprime(periods + b + 1, m, k) == brute_phi(primes, b, m, k));
  }
  CHECK_THROWS_WITH(referee::count_coprime(1, -1, 1), says("the length must"));
  CHECK_THROWS_WITH(referee::count_coprime(1, kMaxEntries + 1, 1), says("the length must"));
  CHECK_THROWS_WITH(referee::count_coprime(1, 1, -1), says("the number of primes must"));
}

TEST_CASE("limits of the referee's tables", "[math.referee]") {
  for (const Int depth : {1, 5}) {
    const referee::Exact exact(depth);
    const PlainWindows windows(depth);
    for (const Int n : std::vector<Int>{0, kMaxLength, INT64_MAX / 2}) {
      CHECK(exact.least(n) == windows.extremes(2 * n).least);
      CHECK(exact.most(n) == windows.extremes(2 * n).most);
    }
    CHECK(exact.least(INT64_MAX) == PeriodTable(depth).least(INT64_MAX));
    for (const Int n : std::vector<Int>{INT64_MIN, -1}) {
      CHECK_THROWS_WITH(exact.least(n), says("the length must"));
      CHECK_THROWS_WITH(exact.most(n), says("the length must"));
    }
  }
  for (const Int depth : std::vector<Int>{INT64_MIN, 0, 9, INT64_MAX}) {
    CHECK_THROWS_WITH(referee::Exact(depth), says("the depth must"));
  }
}

TEST_CASE("limits of the referee's recursions", "[math.referee]") {
  const Primes primes(16);
  const std::vector<PeriodTable> exact = period_tables(3);
  referee::CostelloWatts paper(16, 3, false);
  referee::CostelloWatts tableless(16, 0, false);
  const referee::Buchstab bare(16, 3, false, 0, {});
  for (const Int k : {1, 3, 4, 16}) {
    for (const Int n : std::vector<Int>{0, 1, kMaxLength}) {
      CHECK(paper.phi_low(n, k) == plain_phi_low(primes, exact, false, n, k));
      CHECK(tableless.phi_low(n, k) == plain_phi_low(primes, {}, false, n, k));
      CHECK(bare.lower(n, k) == plain_buchstab(primes, exact, false, 2 * n, k));
      CHECK(bare.upper(n, k) == plain_buchstab(primes, exact, true, 2 * n, k));
    }
  }
  CHECK(referee::CostelloWatts(1, INT64_MAX, true).phi_low(INT64_MAX, 1) == INT64_MAX / 2);
  CHECK(referee::Buchstab(1, INT64_MAX, true, 0, {}).upper(INT64_MAX, 1) == INT64_MAX);
  CHECK(paper.phi_low(INT64_MAX, 16) == plain_phi_low(primes, exact, false, INT64_MAX, 16));
  CHECK_THROWS_AS(bare.lower(INT64_MAX, 16), std::overflow_error);

  CHECK_FALSE(bare.survives_any(0, 0, 1));
  CHECK(bare.survives_any(1, 0, 1));
  CHECK(bare.survives_any(kMaxLength, 0, 16));
  CHECK(bare.survives_any(kMaxLength, 13, 3));
  CHECK_FALSE(bare.survives_any(kMaxLength, 15, 1));  // 1/3 + 1/5 + ... + 1/53 > 1
  CHECK_THROWS_WITH(bare.survives_any(-1, 1, 1), says("the length must"));
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 16, INT64_MAX}) {
    CHECK_THROWS_AS(bare.survives_any(9, bad, 1), InputError);
    CHECK_THROWS_AS(bare.survives_any(9, 1, bad), InputError);
  }
  CHECK_THROWS_AS(bare.survives_any(9, 1, 0), InputError);

  for (const Int k : std::vector<Int>{INT64_MIN, 0, 17, INT64_MAX}) {
    CHECK_THROWS_WITH(paper.phi_low(0, k), says("k must"));
    CHECK_THROWS_WITH(bare.lower(0, k), says("k must"));
    CHECK_THROWS_WITH(bare.upper(0, k), says("k must"));
  }
  for (const Int n : std::vector<Int>{INT64_MIN, -1}) {
    CHECK_THROWS_WITH(paper.phi_low(n, 9), says("the length must"));
    CHECK_THROWS_WITH(bare.lower(n, 9), says("the length must"));
    CHECK_THROWS_WITH(bare.upper(n, 9), says("the length must"));
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, Int{1} << 31, INT64_MAX}) {
    CHECK_THROWS_WITH(referee::CostelloWatts(bad, 1, false), says("k must"));
    CHECK_THROWS_WITH(referee::CostelloWatts(9, bad, false), says("the depth must"));
    CHECK_THROWS_WITH(referee::Buchstab(bad, 1, false, 0, {}), says("k must"));
    CHECK_THROWS_WITH(referee::Buchstab(9, bad, false, 0, {}), says("the depth must"));
    CHECK_THROWS_WITH(referee::Buchstab(9, 1, false, bad, {}), says("the closure must"));
    CHECK_THROWS_WITH(referee::Buchstab(9, 1, false, 0, {{2, {{0, bad}, {0, 1}}}}),
                      says("a table's count"));
  }
  CHECK_THROWS_WITH(referee::Buchstab(9, 0, false, 0, {}), says("the depth must"));
  CHECK_THROWS_AS(referee::Buchstab(9, 1, false, 0, {{2, {{0, 0}, {0}}}}), InputError);
}
