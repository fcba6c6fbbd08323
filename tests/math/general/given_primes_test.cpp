#include "jbound/general/given_primes.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/general/given_sieve.hpp"
#include "support/given.hpp"

using namespace jbound;

namespace {

GivenPrimes given(const std::vector<Int>& primes, Int unknown = 0) {
  return {{primes.begin(), primes.end()}, unknown};
}

/// p_first .. p_last, and some more.
std::vector<Int> primes_from(Int first, Int last, std::vector<Int> more = {}) {
  const Primes primes(last);
  for (Int i = first; i <= last; ++i) more.push_back(primes[i]);
  return more;
}

/// Checks the covering behind the lower end.
Bracket witnessed(const std::vector<Int>& primes, const Effort& effort = {}) {
  const GivenPrimes n = given(primes);
  Bracket bracket = jacobsthal(n, effort);
  const Run run = run_of(n.known, {}, bracket);
  BigInt product = 1;
  for (const Int p : primes) product *= p;
  REQUIRE(run.length == bracket.lower - 1);
  REQUIRE(is_run(product, run.start, run.length));
  return bracket;
}

Int value_of(const std::vector<Int>& primes) {
  const Bracket bracket = witnessed(primes);
  REQUIRE(bracket.lower == bracket.upper);
  return bracket.lower;
}

}  // namespace

TEST_CASE("g of given primes equals brute force, and the sieve is never below it",
          "[math.general]") {
  Draw draw;
  const GivenSieve sieve({.depth = 3, .closure = 100});
  Int tight = 0;
  for (Int round = 0; round < (kSlowBuild ? 30 : 400); ++round) {
    const std::vector<Int> primes = random_primes(draw, kSlowBuild ? 40'000 : 2'000'000);
    CAPTURE(primes);
    const Int g = brute_g(primes);
    REQUIRE(value_of(primes) == g);
    const Int bound = sieve.bound(given(primes));
    REQUIRE(bound >= g);
    tight += bound == g ? 1 : 0;
  }
  CHECK(tight > 10);
}

TEST_CASE("nor is it below the search, with more primes or unknown ones", "[math.general]") {
  Draw draw;
  const GivenSieve sieve({.depth = 4});
  for (Int round = 0; round < (kSlowBuild ? 3 : 60); ++round) {
    std::vector<Int> primes = primes_from(1, kSlowBuild ? 14 : 30);
    std::erase_if(primes, [&](Int) { return draw(0, 2) == 0; });
    if (round % 3 == 2) primes.resize(5);
    const Int many = kSlowBuild ? 5 : 500;  // so few are settled without the table of depth 8
    const GivenPrimes n = given(primes, round % 3 == 2 ? draw(many, 5 * many) : draw(0, 6));
    CAPTURE(primes, n.unknown);
    const Bracket bracket = jacobsthal(n, {.work = kSlowBuild ? 3'000'000 : 90'000'000});
    REQUIRE(sieve.bound(n) >= bracket.lower);
  }
}

TEST_CASE("the recursion on given primes counts no more than they leave", "[math.general]") {
  Draw draw;
  Int positive = 0;
  for (Int round = 0; round < (kSlowBuild ? 10 : 150); ++round) {
    std::vector<Int> primes = random_primes(draw, kSlowBuild ? 20'000 : 300'000);
    const Int m = draw.scaled(200'000);
    const Int bound = GivenRecursion(given(primes)).fewest(m);
    std::erase(primes, 2);
    CAPTURE(primes, m);
    REQUIRE(bound <= brute_fewest(brute_shared(primes), m));
    positive += bound > 0 ? 1 : 0;
  }
  CHECK(positive > 3);
}

TEST_CASE("g is as published for primorials, and for a set that beats one", "[math.general]") {
  for (Int k = 1; k <= (kSlowBuild ? 14 : 34); ++k)
    CHECK(value_of(primes_from(1, k)) == published_h(k));
  if (kSlowBuild) return;
  CHECK(value_of(primes_from(1, 18, {73, 89, 101, 67, 71, 79})) == 236);
  CHECK(value_of(primes_from(1, 18, {73, 89, 101, 79, 83, 97})) == 236);
  // The last three primes do matter: large ones hold no pair.
  CHECK(value_of(primes_from(1, 18, {73, 89, 101, 1009, 1013, 1019})) == 224);
}

TEST_CASE("large primes matter only by their number", "[math.general]") {
  const Bracket unknown = jacobsthal(given({2, 3, 5, 7}, 3));
  CHECK(unknown.lower == unknown.upper);
  CHECK(unknown.lower == value_of({2, 3, 5, 7, 1009, 1'000'003, 1'000'000'000'000'000'003}));
  CHECK(jacobsthal(given({}, kMaxGivenPrimes)).upper == kMaxGivenPrimes + 1);

  // One cofactor holds one position, whatever it is made of.
  const BigInt cofactor = BigInt(1'048'583) * 1'048'589 * 1'048'601;
  const Run run = run_of(given({2, 3, 5, 7}).known, {cofactor}, unknown);
  CHECK((run.length > 0 && run.length < unknown.lower - 1));
  CHECK(is_run(210 * cofactor, run.start, run.length));
}

TEST_CASE("each range holds the value, and more effort never widens it", "[math.general]") {
  if (kSlowBuild) return;
  Bracket last{0, INT64_MAX};
  for (const Int work : {0, 10'000'000, 200'000'000, 600'000'000}) {
    const Bracket bracket = witnessed(primes_from(1, 55), {.work = work});
    CAPTURE(work);
    CHECK((last.lower <= bracket.lower && bracket.lower <= published_h(55)));
    CHECK((published_h(55) <= bracket.upper && bracket.upper <= last.upper));
    CHECK(bracket.upper_by_search == (bracket.upper < sieve_bound(given(primes_from(1, 55)))));
    last = bracket;
  }
  CHECK(last.upper_by_search);

  const Bracket stopped = witnessed(primes_from(4, 1000), {INT64_MAX, [] { return true; }});
  CHECK((stopped.lower > 3000 && stopped.upper < 200'000));
}

TEST_CASE("given primes are checked", "[math.general]") {
  CHECK_THROWS_WITH(jacobsthal(given({3, 2, 3})), says("distinct"));
  for (const Int bad : {-3, 0, 1, 9, 2'147'483'643}) {
    CHECK_THROWS_WITH(jacobsthal(given({bad})), says("not prime"));
  }
  CHECK_THROWS_AS(jacobsthal(given({2}, kMaxGivenPrimes)), InputError);
  CHECK_THROWS_AS(sieve_bound(given({}, -1)), InputError);
  CHECK_THROWS_AS(jacobsthal({}, {.work = -1}), InputError);
  CHECK_THROWS_AS(run_of({2}, {}, {.lower = 1}), InputError);
  CHECK_THROWS_WITH(run_of({3}, {6}, jacobsthal(given({3}, 1))), says("coprime"));
}
