#include <numeric>

#include "jbound/arith/published.hpp"
#include "jbound/covering/anneal.hpp"
#include "jbound/covering/any_exact.hpp"
#include "jbound/covering/class_search.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/covering/exact_plain.hpp"
#include "jbound/covering/partial_covering.hpp"
#include "jbound/covering/sparse_window.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

bool class_holds(const Primes& primes, const Residues& residues, WideInt x) {
  for (Int i = 2; const Int residue : residues) {
    if ((x - residue) % primes[i++] == 0) return true;
  }
  return false;
}

Int first_unheld(const Primes& primes, const Residues& residues) {
  Int x = 0;
  while (class_holds(primes, residues, x)) ++x;
  return x;
}

std::vector<Int> spaced_positions(Int count, Int step) {
  std::vector<Int> positions(count);
  for (Int i = 0; i < count; ++i) positions[i] = i * step;
  return positions;
}

}  // namespace

TEST_CASE("limits of the functions of residues", "[math.covering]") {
  const Primes primes(4);
  CHECK(covered_length(Primes(0), {}) == 0);
  CHECK(run_around(Primes(0), {}, 5).length == 0);
  CHECK(run_start(Primes(0), {}) == 2);
  CHECK(covered_length(primes, {0, 1, 2}) == 4);
  CHECK(covered_length(primes, {2, 4, 6}) == 0);
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 7, INT64_MAX}) {
    CHECK_THROWS_WITH(covered_length(primes, {0, 1, bad}), says("a residue must"));
  }
  CHECK_THROWS_WITH(covered_length(primes, Residues(4)), says("the number of residues"));
  CHECK_THROWS_WITH(run_around(primes, Residues(4), 0), says("the number of residues"));
  CHECK_THROWS_WITH(run_start(primes, Residues(4)), says("the number of residues"));

  const std::vector<Int> values{INT64_MIN, INT64_MIN + 1, -1, 0, 8, INT64_MAX - 1, INT64_MAX};
  for (const Int residue : values) {
    const Residues residues{residue, 1, ~residue};
    for (const Int position : values) {
      WideInt begin = WideInt{position} + 1;
      while (class_holds(primes, residues, begin - 1)) --begin;
      const Covering run = run_around(primes, residues, position);
      CHECK(run.length == first_unheld(primes, run.residues));
      for (Int i = 2; i <= 4; ++i) {
        CHECK(Int((begin + run.residues[i - 2] - residues[i - 2]) % primes[i]) == 0);
      }
    }
    const Int start = run_start(primes, residues).get_si();
    CHECK((start > 0 && start <= 210 && start % 2 == 0));
    for (Int i = 2; i <= 4; ++i) {
      CHECK(Int((start + 2 * WideInt{residues[i - 2]} + 1) % primes[i]) == 0);
    }
  }
}

TEST_CASE("limits of the subtree search", "[math.covering]") {
  CHECK_FALSE(search_subtree(5, 0, kMaxSubtreeLength));
  for (Int k = 1; k <= kMaxExactK; ++k) {
    const Int subtree = k % 2 == 0 ? subtree_count(k) - 1 : 0;
    CAPTURE(k);
    const Covering any = search_subtree(k, subtree, 0).value();
    CHECK(std::ssize(any.residues) == k - 1);
    CHECK(any.length == first_unheld(Primes(k), any.residues));
    CHECK_FALSE(longest_in_subtree(k, subtree, kMaxSubtreeLength));
  }
  for (Int k = 1; k <= 12; ++k) {
    CHECK(longest_in_subtree(k, 0, 0).value().length == published_h(k) / 2 - 1);
    for (const Int n : {255, 256, 667}) CHECK_FALSE(search_subtree(k, 0, n));
  }
  CHECK(subtree_count(1) == 1);
  CHECK(subtree_count(kMaxExactK) == Int{2} * 4 * 6 * 10 * 12 * 16);
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, kMaxSubtreeLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(search_subtree(bad, 0, 0), says("k must"));
    CHECK_THROWS_WITH(search_subtree(20, bad, 0), says("the subtree must"));
    CHECK_THROWS_WITH(search_subtree(5, 0, bad), says("the length must"));
    CHECK_THROWS_WITH(longest_in_subtree(5, 0, bad), says("the length must"));
  }
  CHECK_THROWS_WITH(subtree_count(0), says("k must"));
  CHECK_THROWS_WITH(subtree_count(kMaxExactK + 1), says("k must"));
  CHECK_THROWS_WITH(search_subtree(20, 48, 0), says("the subtree must"));
}

TEST_CASE("limits of the weighted search", "[math.covering]") {
  const Primes primes(kMaxSearchK + 1);
  CHECK(weighted_search(primes, 1, 0, {}).covering);
  CHECK(weighted_search(primes, kMaxSearchK, kMaxSearchK - 1, {}).covering);
  for (const Int k : {1, 2, 4}) {  // the heaviest classes that there can be
    const SearchOutcome outcome = weighted_search(primes, k, kMaxSearchLength, {});
    CHECK((!outcome.covering && outcome.rest.empty()));
  }
  const Int k = kSlowBuild ? 120 : kMaxSearchK;
  CHECK(weighted_search(primes, k, kMaxSearchLength, {}, {.budget = INT64_MIN}).rest.size() == 2);
  CHECK(scouting_search(primes, 30, 150, {}, 0).rest.size() == 2);
  CHECK(weighted_search(primes, 2, 1, {{2, 2}}).rest.empty());  // the class of position -1

  for (const Int bad : std::vector<Int>{INT64_MIN, -1, kMaxSearchLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(weighted_search(primes, bad, 1, {}), says("k must"));
    CHECK_THROWS_WITH(weighted_search(primes, 5, bad, {}), says("the length must"));
    CHECK_THROWS_WITH(scouting_search(primes, bad, 1, {}), says("k must"));
    CHECK_THROWS_WITH(scouting_search(primes, 5, bad, {}), says("the length must"));
    CHECK_THROWS_WITH(weighted_search(primes, 5, 9, {{bad, 0}}), says("a choice's index"));
    CHECK_THROWS_WITH(weighted_search(primes, 5, 9, {{2, bad}}), says("a choice's residue"));
    CHECK_THROWS_WITH(subtree_path(primes, bad, 0), says("the depth must"));
    CHECK_THROWS_WITH(subtree_path(primes, 4, bad), says("the subtree must"));
    CHECK_THROWS_WITH(subtree_depth(bad), says("k must"));
  }
  CHECK_THROWS_WITH(weighted_search(primes, kMaxSearchK + 1, 1, {}), says("k must"));
  CHECK_THROWS_WITH(weighted_search(Primes(4), 5, 1, {}), says("k must"));
  CHECK_THROWS_WITH(weighted_search(primes, 5, 9, {{2, 0}, {2, 1, true}}), says("has its class"));
  CHECK_THROWS_WITH(weighted_search(primes, 5, 9, {}, {.code = VectorCode(3)}),
                    says("vector code"));
  CHECK(std::ssize(subtree_path(primes, 40, INT64_MAX)) == 39);
}

TEST_CASE("limits of the search for any primes", "[math.covering]") {
  CHECK(any_search_primes(0, 0).count() == 1);
  CHECK(any_search_primes(kMaxExactK, 0).count() == kMaxExactK + 1);
  const Primes primes = any_search_primes(0, kMaxSearchLength);
  CHECK(primes[primes.count()] == 32'749);
  for (const Int count : {Int{0}, kMaxExactK}) {
    CHECK(any_search(primes, count, count, {}).covering.value().length >= count);
    CHECK(any_scouting(primes, count, count, {}).covering.value().length >= count);
  }
  CHECK_FALSE(any_search(primes, 0, 1, {}).covering);
  CHECK_FALSE(any_scouting(primes, 0, 1, {}).covering);
  for (const Int count : std::vector<Int>{INT64_MIN, -1, kMaxExactK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(any_search_primes(count, 1), says("odd primes must"));
    CHECK_THROWS_WITH(any_search(primes, count, 1, {}), says("odd primes must"));
    CHECK_THROWS_WITH(any_scouting(primes, count, 1, {}), says("odd primes must"));
  }
  for (const Int n : std::vector<Int>{INT64_MIN, -1, kMaxSearchLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(any_search_primes(1, n), says("the length must"));
    CHECK_THROWS_WITH(any_search(primes, 1, n, {}), says("the length must"));
    CHECK_THROWS_WITH(any_scouting(primes, 1, n, {}), says("the length must"));
  }

  CHECK((any_subtree_depth(1) == 1 && any_subtree_depth(kMaxExactK) == 6));
  CHECK((any_subtree_count(1) == 1 && any_subtree_count(10) == 3'234'846'615));
  CHECK(any_subtree_path(primes, 1, 0).empty());
  CHECK(any_subtree_path(primes, 3, 14).size() == 2 + 4);  // it forbids every class of 3 and 5
  for (const Int bad : std::vector<Int>{INT64_MIN, 0, primes.count() + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(any_subtree_depth(bad), says("k must"));
    CHECK_THROWS_WITH(any_subtree_count(bad), says("the depth must"));
    CHECK_THROWS_WITH(any_subtree_path(primes, bad, 0), says("the depth must"));
  }
  CHECK_THROWS_WITH(any_subtree_depth(kMaxExactK + 1), says("k must"));
  CHECK_THROWS_WITH(any_subtree_count(11), says("the depth must"));
  CHECK_THROWS_WITH(any_subtree_path(primes, 3, -1), says("the subtree must"));
  CHECK_THAT(odd_n_exceeds(2, {2, {0, kLeftOut, 1}}).what(), says("the primes 3,7 with"));
}

TEST_CASE("limits of pools", "[math.covering]") {
  const Primes primes(4002);
  CHECK(pool_to(1, 0).indices.empty());
  CHECK(pool_to(kMaxK, 0).indices.back() == kMaxK);
  for (const Int last : std::vector<Int>{INT64_MIN, 0, kMaxK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(pool_to(last, 1), says("the last index must"));
  }

  for (const bool scouting : {false, true}) {
    const auto covers = [&](const Pool& pool, Int n) {
      const PoolOutcome outcome =
          scouting ? pool_scouting(primes, pool, n, {}) : pool_search(primes, pool, n, {});
      return outcome.covered.has_value();
    };
    CHECK((covers({}, 0) && !covers({}, 1)));
    CHECK(covers({{}, kMaxPoolCount}, kMaxSearchLength));
    CHECK((scouting || covers(pool_to(4001, 3), 4)));  // H(4) = 10, but a scout may miss it
    CHECK_FALSE(covers(pool_to(4001, 3), 5));
    CHECK_THROWS_WITH(covers(pool_to(4002, 3), 4), says("listed primes must"));
    for (const Int bad : {Int{-1}, kMaxPoolCount + 1}) {
      CHECK_THROWS_WITH(covers({{}, bad}, 1), says("count must"));
    }
    for (const Int bad : {Int{-1}, kMaxSearchLength + 1}) {
      CHECK_THROWS_WITH(covers({}, bad), says("the length must"));
    }
  }

  CHECK(open_positions(primes, 0, {{2, 0}}).empty());
  CHECK(open_positions(primes, 4, {{2, 0}, {3, 1, true}, {4002, 2}}) == std::vector<Int>{1});
  for (const Int n : std::vector<Int>{INT64_MIN, -1, kMaxEntries + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(open_positions(primes, n, {}), says("the length must"));
  }
  for (const Choice& bad : {Choice{1, 0}, Choice{4003, 0}, Choice{2, -1}}) {
    CHECK_THROWS_WITH(open_positions(primes, 4, {bad}), says("a choice's"));
  }

  CHECK_FALSE(completed(primes, 1, 2, {}).covering);
  CHECK(completed(primes, 0, 0, {Path{}}).covering.value().length == 0);
  CHECK(completed(Primes(4), 3, 4, {Path{{2, 0}}}).covering.value().residues == Residues{0, 1, 2});
  for (const Int count : {-1, 4}) {
    CHECK_THROWS_WITH(completed(Primes(4), count, 0, {Path{}}), says("the count must"));
  }
}

TEST_CASE("limits of the class search", "[math.covering]") {
  const Primes primes(3513);
  const auto completes = [&](Int k, Int n, const std::vector<Int>& open, Int given) {
    Residues residues(given);
    if (!ClassSearch(primes, k, n).complete(open, residues)) return false;
    REQUIRE(std::ssize(residues) == k - 1);
    for (const Int x : open) {
      Int i = given + 2;
      while (i <= k && x % primes[i] != residues[i - 2]) ++i;
      REQUIRE(i <= k);
    }
    return true;
  };
  CHECK(completes(1, 0, {}, 0));
  CHECK_FALSE(completes(1, 1, {0}, 0));
  CHECK(completes(2, 400, spaced_positions(127, 3), 0));
  CHECK(completes(65, 255, spaced_positions(255, 1), 0));
  CHECK_FALSE(completes(5, 255, spaced_positions(255, 1), 0));
  CHECK_FALSE(completes(31, 254, spaced_positions(254, 1), 29));  // 127 classes of two
  CHECK(completes(100, 65, spaced_positions(64, 1), 35));
  CHECK_FALSE(completes(100, 65, spaced_positions(65, 1), 35));
  CHECK(completes(3, 100'000, {99'999, 99'996, 99'996, 1}, 0));

  CHECK((ClassSearch::can_take(0, 0) && ClassSearch::can_take(255, 64)));
  CHECK_FALSE((ClassSearch::can_take(256, 0) || ClassSearch::can_take(0, 65)));
  CHECK_FALSE((ClassSearch::can_take(-1, 0) || ClassSearch::can_take(0, -1)));
  CHECK_THROWS_WITH(completes(2, 400, spaced_positions(128, 3), 0), says("a class's size"));
  CHECK_THROWS_WITH(completes(9, 256, spaced_positions(256, 1), 0), says("open positions must"));
  CHECK_THROWS_WITH(completes(66, 1, {0}, 0), says("the number of residues"));
  CHECK_THROWS_WITH(completes(5, 1, {0}, 5), says("the number of residues"));
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, kMaxEntries / 6 + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(ClassSearch(primes, bad, 1), says("k must"));
    CHECK_THROWS_WITH(ClassSearch(primes, 5, bad), says("the length must"));
    CHECK_THROWS_WITH(completes(5, 9, {0, bad}, 0), says("an open position"));
  }
  CHECK_THROWS_WITH(completes(5, 9, {9}, 0), says("an open position"));
  CHECK_THROWS_WITH(ClassSearch(primes, 0, 1), says("k must"));
  CHECK_THROWS_WITH(ClassSearch(primes, 3514, 1), says("k must"));

  ClassSearch wide(primes, 3513, 32'769);  // p_3513 = 32771
  Residues residues(3511);
  CHECK_THROWS_WITH(wide.complete({32'768}, residues), says("an open position"));
  REQUIRE(wide.complete({32'767}, residues));
  CHECK(residues.back() == 32'767);
}

TEST_CASE("limits of the plain search", "[math.covering]") {
  const Primes primes(500);
  for (const Int k : {0, 1}) {
    CHECK(plain_coverable(primes, k, 0));
    CHECK_FALSE(plain_coverable(primes, k, 1));
  }
  CHECK(plain_coverable(primes, 500, 0));
  CHECK(plain_coverable(primes, 500, 499));
  CHECK_FALSE(plain_coverable(primes, 3, 1'000'000));
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, Int{1} << 31, INT64_MAX}) {
    CHECK_THROWS_WITH(plain_coverable(primes, bad, 1), says("k must"));
    CHECK_THROWS_WITH(plain_coverable(primes, 5, bad), says("the length must"));
  }
  CHECK_THROWS_WITH(plain_coverable(primes, 501, 1), says("k must"));
  CHECK_THROWS_WITH(plain_coverable(Primes(100'001), 100'001, 1), says("k must"));
}

TEST_CASE("limits of a partial covering", "[math.covering]") {
  const Primes primes(70'000);
  PartialCovering::Random random(1);
  CHECK(PartialCovering(primes, 1, 0).deficit() == 0);
  CHECK(PartialCovering(primes, 1, 3).residues().empty());

  PartialCovering state(primes, 6, 0);
  for (const Odds odds : {Odds{0}, kEvenOdds, 2 * kEvenOdds - 1}) {
    for (const Int n : {0, 500, 1, 300}) {
      state.resize(n);
      for (Int i = 2; i <= 6; ++i) state.choose(i, odds, random);
      Int open = 0;
      for (Int x = 0; x < n; ++x) open += class_holds(primes, state.residues(), x) ? 0 : 1;
      CHECK(state.length() == n);
      CHECK(state.deficit() == (n > 1 ? open : n - 5));
    }
  }
  CHECK_THROWS_AS(state.assign(2, 0), InputError);

  PartialCovering crowded(primes, primes.count(), 2);  // over 2^16 classes hold position 0
  for (Int i = 2; i < primes.count(); ++i) crowded.assign(i, 0);
  CHECK(crowded.deficit() == 0);
  CHECK(crowded.residues().back() == 1);

  PartialCovering fresh(primes, 3, 5);
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, Int{1} << 31, INT64_MAX}) {
    CHECK_THROWS_WITH(PartialCovering(primes, bad, 1), says("k must"));
    CHECK_THROWS_WITH(PartialCovering(primes, 3, bad), says("the length must"));
    CHECK_THROWS_WITH(fresh.resize(bad), says("the length must"));
    CHECK_THROWS_WITH(fresh.choose(2, bad, random), says("the odds must"));
    CHECK_THROWS_WITH(fresh.assign(2, bad), says("the residue must"));
  }
  for (const Int i : std::vector<Int>{INT64_MIN, 1, 4, INT64_MAX}) {
    CHECK_THROWS_WITH(fresh.choose(i, 0, random), says("i must"));
    CHECK_THROWS_WITH(fresh.assign(i, 0), says("i must"));
  }
  CHECK_THROWS_WITH(PartialCovering(primes, 0, 1), says("k must"));
  CHECK_THROWS_WITH(PartialCovering(primes, 70'001, 1), says("k must"));
  CHECK_THROWS_WITH(fresh.choose(2, 2 * kEvenOdds, random), says("the odds must"));
  CHECK_THROWS_WITH(fresh.assign(3, 5), says("the residue must"));
  CHECK_THROWS_WITH(fresh.reset(-1, {0, 0}), says("the length must"));
  CHECK_THROWS_WITH(fresh.reset(5, {0}), says("the number of classes must"));
  CHECK_THROWS_WITH(fresh.reset(5, {0, 5}), says("a class must"));
  CHECK_THROWS_WITH(fresh.reset(5, {-2, 0}), says("a class must"));
  fresh.assign(3, 4);
  CHECK(fresh.deficit() == 3);  // no refusal has changed it
}

TEST_CASE("limits of the annealing", "[math.covering]") {
  const Primes primes(kMaxCoverK + 1);
  for (const Int k : {1, 2, 3, 4, 99, 100, 1999, 2000}) {
    const Covering covering = anneal_covering(primes, k, k % 2 == 0 ? INT64_MIN : INT64_MAX, 0);
    CHECK(std::ssize(covering.residues) == k - 1);
    CHECK(covering.length == first_unheld(primes, covering.residues));
  }
  CHECK(anneal_covering(primes, 1, 0, kMaxCoverWork).length == 0);
  CHECK(cover_attempt(primes, 1, INT64_MAX, 0).length == 0);
  CHECK(cover_attempt(primes, 2, INT64_MIN, INT64_MAX).length == 1);
  for (const Int k : std::vector<Int>{INT64_MIN, 0, kMaxCoverK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(anneal_covering(primes, k, 0, 1), says("k must"));
    CHECK_THROWS_WITH(cover_attempt(primes, k, 0, 0), says("k must"));
  }
  CHECK_THROWS_WITH(anneal_covering(Primes(4), 5, 0, 1), says("k must"));
  for (const Int work : std::vector<Int>{INT64_MIN, -1, kMaxCoverWork + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(anneal_covering(primes, 5, 0, work), says("the work must"));
  }
  CHECK_THROWS_WITH(cover_attempt(primes, 5, 0, -1), says("the attempt must"));
}

TEST_CASE("limits of the subtrees' holdings", "[math.covering]") {
  CHECK(subtree_holdings(1, kMaxSearchLength) == std::vector<Int>{0});
  CHECK(subtree_holdings(2, 4, true) == std::vector<Int>{2, 1, 0});
  CHECK(subtree_holdings(kMaxSubtreeDepth, 0) == std::vector<Int>(subtree_count(kMaxExactK)));
  CHECK(fullest_first({}).empty());
  CHECK(fullest_first({INT64_MIN, INT64_MAX, 0, INT64_MAX}) == std::vector<Int>{1, 3, 2, 0});
  for (const Int depth : {Int{0}, kMaxSubtreeDepth + 1}) {
    CHECK_THROWS_WITH(subtree_holdings(depth, 1), says("the depth must"));
  }
  for (const Int n : {Int{-1}, kMaxSearchLength + 1}) {
    CHECK_THROWS_WITH(subtree_holdings(2, n), says("the length must"));
  }
}

TEST_CASE("limits of sparse windows", "[math.covering]") {
  const Primes primes(kMaxWindowK + 1);
  CHECK(window_attempt(primes, {kMaxWindowLength, 1, INT64_MIN}, INT64_MAX).count == 500'000);
  CHECK(window_attempt(primes, {1, kMaxWindowK, INT64_MAX, INT64_MIN}, 0).count == 0);
  CHECK(window_attempt(primes, {kMaxWindowLength, kMaxWindowK, 0, INT64_MAX}, 0).count > 0);
  CHECK(window_attempt_length(INT64_MAX) == 8);
  CHECK_THROWS_WITH(window_attempt_length(-1), says("the attempt must"));
  for (const Int bad : std::vector<Int>{INT64_MIN, 0, kMaxWindowLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(window_attempt(primes, {bad, 2}, 0), says("m must"));
    CHECK_THROWS_WITH(window_attempt(primes, {2, bad}, 0), says("k must"));
    CHECK_THROWS_WITH(window_of(primes, bad, {}), says("m must"));
    CHECK_THROWS_WITH(residues_at(primes, bad, 0), says("k must"));
  }
  CHECK_THROWS_WITH(window_attempt(primes, {2, kMaxWindowK + 1}, 0), says("k must"));
  CHECK_THROWS_WITH(window_attempt(Primes(4), {2, 5}, 0), says("k must"));
  CHECK_THROWS_WITH(window_attempt(primes, {2, 2}, -1), says("the attempt must"));
  CHECK_THROWS_WITH(window_attempt(primes, {9, 3, 0, 0, Residues{0}}, 0), says("of residues must"));
  CHECK_THROWS_WITH(window_of(primes, 9, {0, 5}), says("the residue must"));
  CHECK_THROWS_WITH(window_of(primes, 9, {-1}), says("the residue must"));
  CHECK_THROWS_WITH(residues_at(primes, 3, -1), says("must be even"));
}
