// The referee, where the primes are any.
#include <set>

#include "jbound/covering/any_exact.hpp"
#include "jbound/verify/referee.hpp"
#include "jbound/verify/refutation.hpp"
#include "support/coverings.hpp"

using namespace jbound;

namespace {

referee::Case conditions_of(const Path& path) {
  referee::Case conditions;
  for (const Choice& choice : path)
    conditions.push_back({choice.index, choice.residue, !choice.forbidden});
  return conditions;
}

}  // namespace

TEST_CASE("a leaf that the referee accepts holds no covering by any primes", "[math.referee]") {
  Draw draw;
  const Int cases = kSlowBuild ? 300 : 6000;
  Int accepted = 0;
  Int coverable = 0;
  for (Int round = 0; round < cases; ++round) {
    const Int count = draw(0, 6);
    const Int n = draw(count, 3 * count + 3);
    const Primes primes = any_search_primes(count, n);
    const Pool pool = pool_to(primes.count(), count);
    const Path node = random_node(draw, primes, pool, draw(0, 5));
    std::vector<std::uint16_t> weights(n);
    const Int spread = draw(0, 8);
    for (std::uint16_t& weight : weights) weight = std::uint16_t(draw(8 - spread, 8));
    const bool truth = brute_coverable(primes, pool, n, node);
    coverable += truth ? 1 : 0;
    referee::Refutation refutation(referee::AnyPrimes{count}, n, conditions_of(node));
    try {
      refutation.leaf(0, weights);
    } catch (const referee::Rejection&) {
      continue;
    }
    ++accepted;
    CAPTURE(round, count, n);
    REQUIRE(!truth);
  }
  CHECK((accepted > cases / 8 && coverable > cases / 8));
}

TEST_CASE("the first cases give each prime each class, or none", "[math.referee]") {
  const Primes primes(4);
  REQUIRE(referee::any_case_count(4) == any_subtree_count(4));
  std::set<std::vector<Int>> choices;  // a class for each prime, or -1
  for (Int number = 0; number < referee::any_case_count(4); ++number) {
    const referee::Case conditions = referee::any_case(4, number);
    REQUIRE(conditions == conditions_of(any_subtree_path(primes, 4, number)));
    std::vector<Int> classes(3, -1);
    for (const auto& [index, residue, equal] : conditions) {
      REQUIRE(residue < primes[index] - 1);
      if (equal) classes[index - 2] = residue;
    }
    choices.insert(classes);
  }
  CHECK(choices.size() == std::size_t{3} * 5 * 7);
  CHECK_THROWS_WITH(referee::any_case(4, 105), says("the case must"));
  CHECK_THROWS_WITH(referee::any_case_count(11), says("the depth must"));
  CHECK_THROWS_AS(referee::Refutation(referee::AnyPrimes{1000}, 5, {}), InputError);
  CHECK_THROWS_AS(referee::Refutation(referee::AnyPrimes{1}, 100'001, {}), InputError);
}

TEST_CASE("a witness needs distinct odd primes", "[math.referee]") {
  CHECK(referee::covers({3, 7}, {0, 1}, 2));
  CHECK(!referee::covers({3, 7}, {0, 1}, 3));
  CHECK(!referee::covers({3, 3}, {0, 1}, 2));
  CHECK(!referee::covers({3, 9}, {0, 1}, 2));
  CHECK(!referee::covers({2, 3}, {0, 1}, 2));
  CHECK(!referee::covers({1}, {0}, 2));
  CHECK(!referee::covers({3}, {0, 1}, 1));
}
