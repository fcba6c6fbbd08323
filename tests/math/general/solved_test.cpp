#include "general/solved.hpp"

#include "support/given.hpp"

using namespace jbound;

TEST_CASE("a value that is recalled for other primes is theirs", "[math.general]") {
  Draw draw;
  std::set<std::vector<Int>> met;
  Int recalled = 0;
  for (Int round = 0; round < (kSlowBuild ? 150 : 1500); ++round) {
    const std::vector<Int> primes = random_primes(draw, 50'000);
    if (!met.insert(primes).second) continue;
    const GivenPrimes given{{primes.begin(), primes.end()}};
    CAPTURE(primes);
    if (const std::optional<Bracket> bracket = recall(given)) {
      CHECK(bracket->lower == brute_g(primes));
      CHECK(bracket->upper == bracket->lower);
      ++recalled;
    }
    remember(given, jacobsthal(given));
    REQUIRE(recall(given).has_value());
  }
  CHECK(2 * recalled > std::ssize(met));
}

/// No other test asks about so many unknown primes.
TEST_CASE("a prime is swapped for another only from the refuted length on", "[math.general]") {
  const GivenPrimes large{{BigInt(1) << 70}, 1007};
  remember(large, {1009, 1010, true});
  remember(large, {1009, 1009, false});
  CHECK(!recall(large));
  remember(large, {1009, 1009, true});
  CHECK(recall({{1009}, 1007})->upper == 1009);
  CHECK(recall({{2}, 1008})->upper == 2018);
  CHECK(!recall({{997}, 1007}));
  CHECK(!recall({{1009}, 1008}));
}
