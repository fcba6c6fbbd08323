#include "jbound/covering/weighted_search.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/covering/exact_plain.hpp"
#include "support/class_subtree.hpp"
#include "support/coverings.hpp"

using namespace jbound;

namespace {

/// All that a search reports, as one number.
class Digest final : public Tracer {
 public:
  void branch(Int node, Int sibling, Int index, Int residue) override {
    for (const Int number : {node, sibling, index, residue}) add(number);
  }
  void leaf(Int node, std::span<const std::uint16_t> weights) override {
    add(node);
    for (const std::uint16_t weight : weights) add(weight);
  }
  void add(Int number) { value = (value ^ std::uint64_t(number)) * 0x100000001b3; }

  std::uint64_t value = 1;
};

std::uint64_t digest_of(Int k, Int n, const Path& node, Int budget, VectorCode code) {
  Digest digest;
  const SearchOutcome outcome = weighted_search(Primes(k), k, n, node, {budget, &digest, code});
  digest.add(outcome.work);
  for (const Int residue : outcome.covering.value_or(Covering{}).residues) digest.add(residue);
  for (const OpenNode& open : outcome.rest) digest.add(open.slack);
  return digest.value;
}

/// Searches each node that a budget leaves, until one has a covering. Counts the searches.
bool coverable_in_pieces(Int k, Int n, const Path& node, Int budget, Int& searches) {
  ++searches;
  const SearchOutcome outcome = weighted_search(Primes(k), k, n, node, {.budget = budget});
  REQUIRE(std::ranges::is_sorted(outcome.rest, {}, &OpenNode::path));
  return outcome.covering || std::ranges::any_of(outcome.rest, [&](const OpenNode& open) {
           return coverable_in_pieces(k, n, open.path, budget, searches);
         });
}

}  // namespace

TEST_CASE("below any node, the weighted search agrees with brute force", "[math.covering]") {
  Draw draw;
  Int covered = 0;
  const Int cases = kSlowBuild ? 500 : 3000;
  for (Int round = 0; round < cases; ++round) {
    const Int k = draw(1, 7);
    const Int n = draw(0, published_h(k) / 2 + 1);
    const Primes primes(k);
    const Path node = random_node(draw, primes, draw(0, 8));
    const std::optional<Covering> found = weighted_search(primes, k, n, node).covering;
    CAPTURE(round, k, n);
    // It may find one more: a prime that holds one position may do so by any class.
    REQUIRE((found || !brute_coverable(primes, n, node)));
    if (!found) continue;
    ++covered;
    REQUIRE(found->length >= n);
    REQUIRE(found->length == covered_length(primes, found->residues));
    for (const auto& [index, residue, forbidden] : node) {
      REQUIRE((forbidden || found->residues[index - 2] == residue));
    }
  }
  CHECK((covered > cases / 4 && covered < cases * 3 / 4));
}

TEST_CASE("the weighted search agrees with the plain one", "[math.covering]") {
  Draw draw;
  Int covered = 0;
  const Int cases = kSlowBuild ? 100 : 2000;
  for (Int round = 0; round < cases; ++round) {
    const Int k = draw(1, round % 50 == 0 ? 19 : 14);
    const Int n = std::max<Int>(0, published_h(k) / 2 + draw(-k, k));
    const Primes primes(k);
    const bool found = weighted_search(primes, k, n, {}).covering.has_value();
    CAPTURE(k, n);
    REQUIRE(found == plain_coverable(primes, k, n));
    covered += found ? 1 : 0;
  }
  CHECK((covered > cases / 3 && covered < cases * 2 / 3));
}

TEST_CASE("subtree by subtree, the weighted search agrees with the class search",
          "[math.covering]") {
  Draw draw;
  Int covered = 0;
  Int cases = 0;
  while (cases < (kSlowBuild ? 60 : 1600)) {  // on both sides of each subtree's longest covering
    const Int k = draw(20, kSlowBuild || cases % 200 != 0 ? 31 : 43);
    const Int subtree = draw(0, subtree_count(k) - 1);
    const Int longest = longest_in_subtree(k, subtree, 0).value().length;
    for (const Int n : {longest - draw(1, 9), longest, longest + 1, longest + draw(2, 9)}) {
      const bool found = search_subtree(k, subtree, n).has_value();
      CAPTURE(k, subtree, n, longest);
      REQUIRE(found == unweighted::coverable(k, subtree, n));
      covered += found ? 1 : 0;
      ++cases;
    }
  }
  CHECK((covered > cases * 2 / 5 && covered <= cases / 2));
}

TEST_CASE("each form of the vector code takes the same steps", "[math.covering]") {
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 8 : 120); ++round) {
    const Int k = round % 8 == 7 ? draw(100, kSlowBuild ? 120 : 300) : draw(2, 70);
    const Int n = draw(k, k * k / 4 + k);
    const Path node = subtree_path(Primes(k), std::min<Int>(k, draw(1, 6)), 0);
    const Int budget = kSlowBuild ? 300'000 : 10'000'000;
    const std::uint64_t portable = digest_of(k, n, node, budget, VectorCode::kPortable);
    CAPTURE(k, n);
    for (const VectorCode code : vector_codes())
      CHECK(digest_of(k, n, node, budget, code) == portable);
    CHECK(digest_of(k, n + 40, node, budget, vector_codes().back()) != portable);
  }
}

TEST_CASE("the nodes that a budget leaves hold all that is left", "[math.covering]") {
  Draw draw;
  Int searches = 0;
  const Int cases = kSlowBuild ? 10 : 200;
  for (Int round = 0; round < cases; ++round) {
    const Int k = draw(12, 19);
    const Int n = published_h(k) / 2 - draw(0, 1);
    CAPTURE(k, n);
    REQUIRE(coverable_in_pieces(k, n, {}, draw(0, 30'000), searches) == (n < published_h(k) / 2));
  }
  CHECK(searches > 10 * cases);
}

TEST_CASE("a scout finds true coverings for a fraction of the work", "[math.covering]") {
  const Int k = 38;
  const Int n = published_h(k) / 2 - 6;
  const Primes primes(k);
  Int scouted = 0;
  Int searched = 0;
  Int found = 0;
  for (Int subtree = 0; subtree < subtree_count(k); ++subtree) {
    const Path node = subtree_path(primes, subtree_depth(k), subtree);
    const SearchOutcome scout = scouting_search(primes, k, n, node);
    const SearchOutcome full = weighted_search(primes, k, n, node);
    scouted += scout.work;
    searched += full.work;
    if (!scout.covering) continue;
    ++found;
    CHECK(covered_length(primes, scout.covering->residues) >= n);
    CHECK(full.covering);
  }
  CHECK(found > 0);
  CHECK(2 * scouted < searched);
}
