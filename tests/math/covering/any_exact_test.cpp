#include "jbound/covering/any_exact.hpp"

#include "jbound/arith/congruences.hpp"
#include "jbound/arith/published.hpp"
#include "support/coverings.hpp"
#include "support/given.hpp"

using namespace jbound;

namespace {

/// The greatest g over each choice of k more primes from p_first to p_last.
Int brute_any(const Primes& primes, Int first, Int k, std::vector<Int> chosen) {
  if (k == 0) return brute_g(chosen);
  Int greatest = 0;
  for (chosen.push_back(0); first <= primes.count(); ++first) {
    chosen.back() = primes[first];
    greatest = std::max(greatest, brute_any(primes, first + 1, k - 1, chosen));
  }
  return greatest;
}

}  // namespace

TEST_CASE("a pool's search agrees with brute force, whole or in pieces", "[math.covering]") {
  Draw draw;
  const Primes primes(10);
  const Int cases = kSlowBuild ? 150 : 3000;
  Int covered = 0;
  for (Int round = 0; round < cases; ++round) {
    Pool pool{{}, draw(0, 8)};
    for (Int index = 2; index <= primes.count(); ++index) {
      if (draw(0, 3) > 0) pool.indices.push_back(index);
    }
    const Int n = draw(pool.count, 2 * pool.count + 2);
    const Path node = random_node(draw, primes, pool, draw(0, 4));
    CAPTURE(round, n, pool.count, pool.indices);
    const Int budget = round % 2 == 0 ? INT64_MAX : 0;
    std::optional<Path> found;
    for (std::vector<Path> open{node}; !open.empty() && !found;) {
      const PoolOutcome outcome = pool_search(primes, pool, n, open.back(), {budget});
      found = outcome.covered;
      open.pop_back();
      for (const OpenNode& rest : outcome.rest) open.push_back(rest.path);
    }
    REQUIRE(found.has_value() == brute_coverable(primes, pool, n, node));
    if (!found) continue;
    ++covered;
    const Int taken = std::ranges::count(*found, false, &Choice::forbidden);
    REQUIRE(std::ssize(open_positions(primes, n, *found)) + taken <= pool.count);
  }
  CAPTURE(covered);
  CHECK((covered > cases / 4 && covered < cases * 3 / 4));
}

TEST_CASE("H(k) is the greatest g over all sets of primes, odd or even", "[math.covering]") {
  for (Int k = 1; k <= (kSlowBuild ? 3 : 5); ++k) {
    CHECK(any_exact(k).value == brute_any(Primes(9), 1, k, {}));
  }
}

TEST_CASE("H(k) is as published, with a witness of k primes", "[math.covering]") {
  for (Int k = 1; k <= (kSlowBuild ? 14 : 30); ++k) {
    CAPTURE(k);
    const auto [value, witness] = any_exact(k);
    CHECK(value == published_any(k));
    CHECK(std::ssize(witness.primes) == k - 1);
    CHECK(2 * covered_length(witness) + 2 == value);
    BigInt n = 2;
    for (const Int p : witness.primes) n *= p;
    CHECK(is_run(n, run_start(witness), value - 1));
    CHECK(selection_of(residues_of(witness)) == witness);
  }
}

TEST_CASE("selections, pools and starts are checked", "[math.covering]") {
  CHECK(residues_of({{3, 7}, {2, 6}}) == Residues{2, kLeftOut, 6});
  CHECK(residues_of({{32749}, {0}}).size() == 3511);
  for (const Selection& bad : std::vector<Selection>{{{3}, {}},
                                                     {{2}, {0}},
                                                     {{9}, {0}},
                                                     {{5, 3}, {0, 0}},
                                                     {{5, 5}, {0, 1}},
                                                     {{3}, {3}},
                                                     {{3}, {kLeftOut}},
                                                     {{32771}, {0}}}) {
    CHECK_THROWS_AS(residues_of(bad), InputError);
    CHECK_THROWS_AS(covered_length(bad), InputError);
    CHECK_THROWS_AS(run_start(bad), InputError);
  }
  CHECK_THROWS_AS(selection_of({3}), InputError);
  CHECK_THROWS_AS(selection_of(Residues(3512)), InputError);

  const Primes primes(5);
  CHECK(pool_search(primes, {{}, kMaxPoolCount}, kMaxSearchLength, {}).covered);
  CHECK_THROWS_WITH(pool_search(primes, {{3, 2}, 2}, 5, {}), says("a listed prime's index"));
  CHECK_THROWS_WITH(pool_search(primes, {{6}, 2}, 5, {}), says("a listed prime's index"));
  CHECK_THROWS_WITH(pool_search(primes, {{2}, -1}, 5, {}), says("count"));
  CHECK_THROWS_WITH(pool_search(primes, {{2}, 1}, kMaxSearchLength + 1, {}), says("the length"));
  CHECK_THROWS_WITH(pool_search(primes, {{2, 4}, 2}, 5, {{3, 0}}), says("not listed"));
  CHECK_THROWS_WITH(pool_search(primes, {{2, 3}, 1}, 5, {{2, 0}, {3, 0}}), says("more classes"));
  CHECK_THROWS_AS(any_search(primes, 3, 40, {}), InputError);  // 13 to 37 are missing
  CHECK_THROWS_AS(any_subtree_path(primes, 3, 15), InputError);
  for (const Int bad : {Int{0}, kMaxExactK + 1}) CHECK_THROWS_AS(any_exact(bad), InputError);

  CHECK(least_start({}) == 1);
  CHECK(least_start({{2, 0}, {3, -1}, {35, 7}}) == 28);
  CHECK_THROWS_WITH(least_start({{6, 0}, {9, 0}}), says("coprime"));
  CHECK_THROWS_WITH(least_start({{0, 0}}), says("positive"));
  CHECK(std::vector{primes_below(-1), primes_below(2), primes_below(3), primes_below(1'000'003)} ==
        std::vector<Int>{0, 0, 1, 78'498});
}
