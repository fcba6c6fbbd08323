#include "jbound/verify/refutation.hpp"

#include <numeric>
#include <set>

#include "jbound/covering/exact.hpp"
#include "support/coverings.hpp"

using namespace jbound;

namespace {

using LeafWeights = std::vector<std::uint16_t>;

referee::Case case_of(const Path& node) {
  referee::Case conditions;
  for (const auto& [index, residue, forbidden] : node) {
    conditions.push_back({index, residue, !forbidden});
  }
  return conditions;
}

bool closes(Int k, Int n, const Path& node, const LeafWeights& weights) {
  referee::Refutation refutation(k, n, case_of(node));
  try {
    refutation.leaf(0, weights);
  } catch (const referee::Rejection&) {
    return false;
  }
  refutation.end({});
  return true;
}

/// The open positions' weight less that of each unused prime's heaviest class, term by term.
Int margin_of(const Primes& primes, const Path& node, LeafWeights weights) {
  const Int n = std::ssize(weights);
  std::set<Int> used;
  for (const auto& [index, residue, forbidden] : node) {
    if (!forbidden) used.insert(index);
    for (Int x = residue; !forbidden && x < n; x += primes[index]) weights[x] = 0;
  }
  Int margin = std::accumulate(weights.begin(), weights.end(), Int{0});
  for (Int i = 2; i <= primes.count(); ++i) {
    std::vector<Int> sums(primes[i]);
    for (Int x = 0; x < n; ++x) sums[x % primes[i]] += weights[x];
    sums.back() = 0;
    for (const Choice& choice : node) {
      if (choice.index == i) sums[choice.residue] = 0;
    }
    if (!used.contains(i)) margin -= std::ranges::max(sums);
  }
  return margin;
}

}  // namespace

TEST_CASE("a leaf closes just when its inequality holds, and then has no covering",
          "[math.referee]") {
  Draw draw;
  Int closed = 0;
  const Int cases = kSlowBuild ? 600 : 4000;
  for (Int round = 0; round < cases; ++round) {
    const Int k = round % 4 == 0 ? draw(7, 40) : draw(1, 6);
    const Int n = draw(0, k > 6 ? k * k : 4 * k);
    const Primes primes(k);
    const Path node = random_node(draw, primes, draw(0, 3 * k));
    LeafWeights weights(n);
    for (const Int most = draw.scaled(50); std::uint16_t & weight : weights) {
      weight = std::uint16_t(draw(most / 2, most));
    }
    const bool accepted = closes(k, n, node, weights);
    CAPTURE(round, k, n);
    REQUIRE(accepted == (margin_of(primes, node, weights) > 0));
    REQUIRE(!(accepted && k <= 6 && brute_coverable(primes, n, node)));
    closed += accepted ? 1 : 0;
  }
  CHECK((closed > cases / 5 && closed < cases * 4 / 5));
}

TEST_CASE("weights that would overflow close no leaf", "[math.referee]") {
  // Class 0 of 3 holds both weights. Wrapped to 16 bits, their sum would be less than the whole.
  CHECK(!closes(2, 4, {}, {40'000, 0, 0, 40'000}));
  CHECK(!closes(2, 7, {}, {30'000, 0, 0, 30'000, 0, 0, 30'000}));
  CHECK(!closes(2, 4, {}, {1, 0, 0, 65'535}));
  CHECK(closes(2, 2, {}, {32'767, 32'767}));
  CHECK(!closes(2, 2, {}, {32'768, 32'767}));
}

TEST_CASE("the first cases leave none out, and are the subtrees", "[math.referee]") {
  const Primes primes(6);
  std::set<referee::Case> cases;
  for (Int number = 0; number < referee::first_case_count(6); ++number) {
    REQUIRE(referee::first_case(6, number) == case_of(subtree_path(primes, 6, number)));
    cases.insert(referee::first_case(6, number));
  }
  for (Int x = 0; x < Int{3} * 5 * 7 * 11 * 13; ++x) {  // each choice of classes, by its remainders
    referee::Case choice;
    bool open = true;
    for (Int i = 2; i <= 6; ++i) {
      choice.push_back({i, x % primes[i], true});
      open = open && (x + 1) % primes[i] != 0;
    }
    REQUIRE(cases.contains(choice) == open);
  }
}

TEST_CASE("the referee keeps its own account of the open cases", "[math.referee]") {
  referee::Refutation refutation(2, 2, {});
  CHECK_THROWS_WITH(refutation.end({}), says("left a case out"));
  refutation.branch(0, 5, 2, 1);
  CHECK_THROWS_WITH(refutation.branch(0, 5, 2, 0), says("overwrites an open case"));
  CHECK_THROWS_WITH(refutation.branch(0, 0, 2, 0), says("overwrites an open case"));
  refutation.leaf(0, LeafWeights{1, 0});
  CHECK_THROWS_WITH(refutation.leaf(0, LeafWeights{1, 0}), says("not open"));
  CHECK_THROWS_WITH(refutation.end({}), says("left a case out"));
  CHECK_THROWS_WITH(refutation.end({{{2, 1, true}}}), says("left a case out"));
  refutation.end({{{2, 1, false}}});

  // What one case forbids, another may still take.
  referee::Refutation two(2, 1, {});
  two.branch(0, 1, 2, 0);
  two.branch(0, 2, 2, 1);
  two.leaf(1, LeafWeights{1});
  CHECK_THROWS_WITH(two.leaf(2, LeafWeights{1}), says("do not rule out"));
}

TEST_CASE("limits of the referee of the search", "[math.referee]") {
  CHECK(referee::first_case_count(1) == 1);
  CHECK(referee::first_case(10, referee::first_case_count(10) - 1).back().residue == 27);
  CHECK(closes(1, 1'000'000, {}, LeafWeights(1'000'000, 32'767)));
  CHECK(!closes(1000, 0, {}, {}));
  referee::Refutation refutation(3, 2, {});
  CHECK_THROWS_WITH(refutation.leaf(0, LeafWeights(3)), says("a weight for each position"));
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 1 << 24, INT64_MAX}) {
    CHECK_THROWS_WITH(referee::first_case_count(bad), says("the depth must"));
    CHECK_THROWS_WITH(referee::first_case(4, bad), says("the case must"));
    CHECK_THROWS_WITH(referee::Refutation(bad, 1, {}), says("k must"));
    CHECK_THROWS_WITH(referee::Refutation(3, bad, {}), says("the length must"));
    CHECK_THROWS_WITH(referee::Refutation(3, 1, {{bad, 0, true}}), says("names no class"));
    CHECK_THROWS_WITH(refutation.branch(bad, 1, 2, 0), says("not open"));
    CHECK_THROWS_WITH(refutation.branch(0, bad, 2, 0), says("out of range"));
    CHECK_THROWS_WITH(refutation.branch(0, 1, bad, 0), says("names no class"));
    CHECK_THROWS_WITH(refutation.branch(0, 1, 2, bad), says("names no class"));
    CHECK_THROWS_WITH(refutation.leaf(bad, LeafWeights(2)), says("not open"));
  }
  CHECK_THROWS_WITH(refutation.branch(0, 1, 1, 0), says("names no class"));
  CHECK_THROWS_WITH(refutation.branch(0, 1, 3, 5), says("names no class"));
}
