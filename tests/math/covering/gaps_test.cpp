// The search with both ends open, against brute force and a plain search.
#include "covering/search/matching.hpp"
#include "covering/search/solve.hpp"
#include "covering/search/subtrees.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/verify/account.hpp"
#include "support/coverings.hpp"

using namespace jbound;

namespace {

bool holds_no_end(Int p, Int x, Int n) {
  return (x + 1) % p != 0 && (n - x) % p != 0;
}

/// Tries every class of p_i and the later primes that the node allows. For n < 64.
bool brute_gap(const Primes& primes, Int i, std::uint64_t open, Int n, const Path& node) {
  if (i > primes.count()) return open == 0;
  for (Int residue = 0; residue < primes[i]; ++residue) {
    if (!holds_no_end(primes[i], residue, n) || !node_allows(node, i, residue)) continue;
    if (brute_gap(primes, i + 1, without_class(open, primes[i], residue), n, node)) return true;
  }
  return false;
}

/// Takes each class of the small primes, and then gives the first open position to each unused
/// prime in turn. It has no weights, matching or reflection.
struct PlainGapSearch {
  const Primes& primes;
  Int n;
  std::vector<int> holders = std::vector<int>(n);
  std::vector<char> used = std::vector<char>(primes.count() + 1);

  [[nodiscard]] Int reach() const {
    Int sum = 0;
    for (Int i = 2; i <= primes.count(); ++i) {
      if (used[i] != 0) continue;
      std::vector<Int> open(primes[i]);
      for (Int x = 0; x < n; ++x) open[x % primes[i]] += holders[x] == 0 ? 1 : 0;
      sum += std::ranges::max(open);
    }
    return sum;
  }

  bool finds_with(Int i, Int position) {
    if (used[i] != 0 || !holds_no_end(primes[i], position, n)) return false;
    const auto take = [&](int step) {
      used[i] = step > 0 ? 1 : 0;
      for (Int x = position % primes[i]; x < n; x += primes[i]) holders[x] += step;
    };
    take(1);
    const bool found = finds();
    take(-1);
    return found;
  }

  bool finds() {
    const Int open = std::ranges::count(holders, 0);
    if (open == 0 || reach() < open) return open == 0;
    for (Int i = 2; i <= std::min<Int>(5, primes.count()); ++i) {
      if (used[i] != 0) continue;
      for (Int residue = 0; residue < primes[i]; ++residue) {
        if (finds_with(i, residue)) return true;
      }
      return false;
    }
    const Int first = std::ranges::find(holders, 0) - holders.begin();
    for (Int i = 2; i <= primes.count(); ++i) {
      if (finds_with(i, first)) return true;
    }
    return false;
  }
};

/// Passes all on to the referee, and counts the leaves that a crowd closes.
struct CrowdCounter final : Tracer {
  explicit CrowdCounter(referee::Refutation& to) : refutation(to) {}

  void branch(Int node, Int sibling, Int index, Int residue) override {
    refutation.branch(node, sibling, index, residue);
  }
  void leaf(Int node, std::span<const std::uint16_t> weights) override {
    crowds += std::ranges::max(weights) == 1 ? 1 : 0;
    refutation.leaf(node, weights);
  }

  referee::Refutation& refutation;
  Int crowds = 0;
};

void require_gap(const Primes& primes, const Covering& covering, Int n) {
  REQUIRE(std::ssize(covering.residues) == primes.count() - 1);
  REQUIRE(covered_length(primes, covering.residues) == n);
  for (Int i = 2; const Int residue : covering.residues) REQUIRE(residue != primes[i++] - 1);
}

}  // namespace

TEST_CASE("a matching holds the positions and no end, or else there is a crowd",
          "[math.covering]") {
  Draw draw;
  Int crowds = 0;
  constexpr Int kRounds = 600;
  for (Int round = 0; round < kRounds; ++round) {
    const Int n = draw(1, 40);
    std::vector<Int> primes;
    std::vector<Int> positions;
    for (const Int p : {3, 5, 7, 11, 13}) {
      if (draw(0, 2) > 0) primes.push_back(p);
    }
    for (Int x = 0; x < n && positions.size() < primes.size(); x += draw(1, 7))
      positions.push_back(x);
    const auto [residues, crowd] = weighted::match(primes, positions, std::array{Int{-1}, n});
    if (!crowd.empty()) {
      const auto serves = [&, &places = crowd](Int p) {
        return std::ranges::any_of(places,
                                   [&](Int at) { return holds_no_end(p, positions[at], n); });
      };
      REQUIRE(std::ranges::count_if(primes, serves) <
              std::ssize(std::set(crowd.begin(), crowd.end())));
      ++crowds;
      continue;
    }
    REQUIRE(residues.size() == primes.size());
    for (auto residue = residues.begin(); const Int p : primes) {
      REQUIRE(holds_no_end(p, *residue, n));
      std::erase_if(positions, [&](Int x) { return x % p == *residue; });
      ++residue;
    }
    REQUIRE(positions.empty());
  }
  CHECK((crowds > 20 && crowds < kRounds - 20));
  CHECK(weighted::match({5, 7}, {2, 4}, std::array<Int, 2>{-1, 9}).residues ==
        std::vector<Int>{2, 4});
  CHECK(weighted::match({7, 11}, {2, 6}, std::array<Int, 2>{-1, 9}).crowd.size() == 2);
}

TEST_CASE("below any node, the search finds a gap that is there, and the referee follows it",
          "[math.covering]") {
  Draw draw;
  Int found = 0;
  Int refuted = 0;
  Int crowds = 0;
  for (Int round = 0; round < (kSlowBuild ? 400 : 4000); ++round) {
    const Primes primes(draw(2, 7));
    const Int k = primes.count();
    const Int n = draw(0, published_h(k) / 2);
    Path node;  // mostly it takes the large primes, as the small ones serve fewest positions
    referee::Case conditions;
    for (Int i = 2; i <= k; ++i) {
      const Choice choice{i, draw(0, primes[i] - 1), draw(0, 4) == 0};
      if (!holds_no_end(primes[i], choice.residue, n) || draw(0, k) > i) continue;
      node.push_back(choice);
      conditions.push_back({i, choice.residue, !choice.forbidden});
    }
    CAPTURE(round, k, n);
    referee::Refutation refutation({false, k - 1, 2 * n + 2}, n, conditions);
    CrowdCounter counter(refutation);
    const SearchOutcome outcome = (round % 2 == 0 ? solve : prove)(
        Problem::of_gap(k, 2 * n + 2), primes, n, node, {.tracer = &counter});
    crowds += counter.crowds;
    if (outcome.covering) {
      require_gap(primes, *outcome.covering, n);
      ++found;
    } else {
      REQUIRE(!brute_gap(primes, 2, (std::uint64_t{1} << n) - 1, n, node));
      refutation.end({});
      ++refuted;
    }
  }
  CHECK(std::min(found, refuted) > 50);
  CHECK(crowds > 0);
  CHECK_THROWS_WITH(solve(Problem::of_gap(6, 20), Primes(6), 8, {}), says("another length"));
}

TEST_CASE("half of the subtrees find each gap that a plain search does", "[math.covering]") {
  Draw draw;
  Int missing = 0;
  for (Int round = 0; round < (kSlowBuild ? 15 : 120); ++round) {
    const Primes primes(draw(6, kSlowBuild ? 10 : 14));
    const Int k = primes.count();
    const Int n = published_h(k) / 2 - 1 - draw(0, 4);
    const Problem problem = Problem::of_gap(k, 2 * n + 2);
    const Subtrees subtrees(problem, draw(1, 6));
    CAPTURE(k, n);
    const bool occurs = std::ranges::any_of(subtrees.needed(), [&](Int subtree) {
      const auto found = prove(problem, primes, n, subtrees.node(primes, subtree)).covering;
      if (found) require_gap(primes, *found, n);
      return found.has_value();
    });
    REQUIRE(occurs == PlainGapSearch{primes, n}.finds());
    missing += occurs ? 0 : 1;
  }
  CHECK(missing > 0);
}

TEST_CASE("a gap needs the subtrees that the referee's account has open", "[math.covering]") {
  for (Int depth = 1; depth <= 5; ++depth) {
    for (Int gap = 2; gap <= 90; gap += 2) {
      const referee::Account account({false, 9, gap}, depth);
      std::vector<Int> open;
      for (Int subtree = 0; subtree < account.subtrees(); ++subtree) {
        if (!account.is_closed(subtree)) open.push_back(subtree);
      }
      REQUIRE(Subtrees(Problem::of_gap(10, gap), depth).needed() == open);
    }
  }
  CHECK(Subtrees(Problem::of_gap(50, Int{2} * 17), 5).needed().size() == 68);
  CHECK(Subtrees(Problem::of_gap(50, Int{2} * 1155), 5).needed().size() == 240);
}
