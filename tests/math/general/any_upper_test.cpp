#include "jbound/general/any_upper.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/verify/referee.hpp"
#include "jbound/windows/built_in.hpp"
#include "support/given.hpp"

using namespace jbound;

TEST_CASE("at each level, the margin is at most what any k primes leave", "[math.general]") {
  Draw draw;
  const AnyUpper method(10, {.depth = 3, .closure = 64});
  Int positive = 0;
  Int tight = 0;
  for (Int round = 0; round < (kSlowBuild ? 60 : 600); ++round) {
    std::vector<Int> primes = random_primes(draw, kSlowBuild ? 5000 : 100'000);
    if (round % 10 == 0) primes = {2, 3, 5, 7};
    const Int k = std::max<Int>(1, std::ssize(primes) - (round % 10 == 0 ? 2 : 0));
    const Int m = draw.scaled(3000);
    const Int fewest = brute_fewest(brute_shared(primes), m);
    // The first two primes are added at t = 2 in any case, so there they do not count towards k.
    for (Int t = round % 10 == 0 ? 2 : 1; t <= (round % 10 == 0 ? 2 : 12); ++t) {
      CAPTURE(primes, m, t);
      const Int margin = method.margin(m, k, t);
      REQUIRE(margin <= fewest);
      positive += margin > 0 ? 1 : 0;
      tight += margin > 0 && margin == fewest ? 1 : 0;
    }
  }
  CHECK((positive > 100 && tight > 0));
}

TEST_CASE("the least search finds the first length with a positive margin", "[math.general]") {
  const Int top = kSlowBuild ? 25 : 70;
  for (const BuchstabOptions& options :
       {BuchstabOptions{.depth = 2, .closure = 200}, {.depth = 6, .closure = 17}, {.depth = 5}}) {
    const AnyUpper method(top, options);
    const referee::Buchstab plain(top + 200, options.depth, false, options.closure, {});
    const std::vector<Int> bounds = method.least_bounds();
    for (Int k = 1, m = 0; k <= top; ++k) {
      CAPTURE(options.depth, k);
      if (k <= kPublishedAnyCount) CHECK(bounds[k] >= published_any(k));
      if (k <= kLastSearchedAnyK) {
        CHECK((bounds[k] == published_any(k) && method.grid_bound(k) == bounds[k]));
        continue;
      }
      while (method.margin(m, k) <= 0) m += 2;
      REQUIRE(bounds[k] == m);
      CHECK(method.grid_bound(k) >= m);
      for (const Int length : {m - 2, m}) {
        for (const Int t : method.levels(length)) {
          REQUIRE(plain.survives_any(length / 2, k, t) == (method.margin(length, k, t) > 0));
        }
      }
    }
  }
}

TEST_CASE("a bound for any primes depends on k alone, however the lengths are cut",
          "[math.general]") {
  const BuchstabOptions options{.depth = 4, .closure = 300};
  const AnyUpper method(200, options);
  const std::vector<Int> bounds = method.least_bounds();
  const std::vector<Int> fewer = AnyUpper(90, options).least_bounds();
  CHECK(std::equal(fewer.begin(), fewer.end(), bounds.begin()));

  Draw draw;
  AnySieve sieve(method, bounds.back() + 2);
  Int k = method.short_crossings(200).last_k() + 1;
  for (Int begin = method.short_limit(), end = 0; k <= 200; begin = end) {
    end = std::min(bounds.back() + 2, begin + 2 * draw.scaled(5000));
    const Crossings found = sieve.crossings(begin, end, 200);
    for (; k <= found.last_k(); ++k) REQUIRE(found.at(k) == bounds[k]);
  }
}

TEST_CASE("with the built-in tables, g(n) <= omega(n)^2", "[math.general]") {
  if (kSlowBuild) return;
  const std::vector<Int> bounds = AnyUpper(10'000, {.deep = built_in_tables()}).least_bounds();
  for (Int k = 2; k <= 10'000; ++k) REQUIRE(bounds[k] <= k * k);
  // From a prototype that tried every level.
  for (const auto& [k, bound] : std::map<Int, Int>{
           {10, 96}, {50, 1996}, {100, 6906}, {1000, 596'188}, {10'000, 92'184'860}}) {
    CHECK(bounds[k] <= bound);
  }
}

TEST_CASE("the bound for any primes keeps to its limits", "[math.general]") {
  const AnyUpper method(12, {.depth = 2, .closure = 16});
  CHECK(method.margin(kMaxLength, 12, 5) > 0);
  CHECK(method.margin(0, 1, kMaxAnyLevel) <= 0);
  for (const Int bad : {Int{0}, kMaxK + 1}) CHECK_THROWS_AS(AnyUpper(bad), InputError);
  for (const Int bad : {Int{-1}, kMaxLength + 1}) {
    CHECK_THROWS_AS(method.levels(bad), InputError);
    CHECK_THROWS_AS(method.margin(bad, 1, 1), InputError);
  }
  for (const Int bad : {0, 13}) {
    CHECK_THROWS_AS(method.margin(10, bad), InputError);
    CHECK_THROWS_AS(method.grid_bound(bad), InputError);
  }
  CHECK_THROWS_AS(method.margin(10, 1, 0), InputError);
  CHECK_THROWS_AS(method.margin(10, 1, kMaxAnyLevel + 1), InputError);
  CHECK_THROWS_AS(method.short_crossings(13), InputError);
  AnySieve sieve(method, 1000);
  CHECK_THROWS_AS(sieve.crossings(method.short_limit() - 1, 100, 12), InputError);
  CHECK_THROWS_AS(sieve.crossings(100, 1001, 12), InputError);
  CHECK_THROWS_AS(sieve.crossings(100, 200, 13), InputError);
}
