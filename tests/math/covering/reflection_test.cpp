#include "covering/search/reflection.hpp"

#include <numeric>
#include <set>

#include "covering/search/solve.hpp"
#include "covering/search/subtrees.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/verify/account.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// The classes of p_2 .. p_depth that hold the x for which a prime divides a + x.
Path classes_at(const Primes& primes, Int depth, Int a) {
  Path classes;
  for (Int i = 2; i <= depth; ++i) classes.push_back({i, (primes[i] - a % primes[i]) % primes[i]});
  return classes;
}

/// Those of the needed subtrees that hold a covering.
std::set<Int> covered_subtrees(Problem problem, Int n, Int depth, const std::optional<Arc>& arc) {
  const Subtrees subtrees(problem, depth, arc);
  const Primes primes = problem.primes(n);
  std::set<Int> covered;
  for (const Int subtree : subtrees.needed()) {
    problem.start = subtrees.is_pivot(subtree) ? Start::kAnywhere : Start::kAfterOpen;
    if (prove(problem, primes, n, subtrees.node(primes, subtree)).covering) covered.insert(subtree);
  }
  return covered;
}

}  // namespace

TEST_CASE("each long run, or its mirror image, has a window that the arc needs",
          "[math.covering]") {
  const Primes primes(6);
  const Int period = offset_period(6);
  const auto is_held = [&](Int x) { return std::gcd(x, period) > 1; };
  Int by_pivot_alone = 0;
  for (Int depth = 2; depth <= 5; ++depth) {
    for (Int n = 1; n < published_h(6) / 2; ++n) {
      const Arc arc = Arc::serving(depth, n, n).value();
      const Subtrees subtrees({6}, depth, arc);
      const Path pivot = subtrees.node(primes, subtrees.count() - 1);
      std::set<Path> others;
      for (const Int subtree : subtrees.needed()) {
        if (!subtrees.is_pivot(subtree)) others.insert(subtrees.node(primes, subtree));
      }
      for (Int first = 2, end = 2; first < period; first = ++end) {
        while (is_held(end)) ++end;
        if (end - first < n) continue;
        const std::array starts{first, period - (end - 1)};
        const auto is_needed = [&](Int a) { return others.contains(classes_at(primes, depth, a)); };
        if (std::ranges::any_of(starts, is_needed)) continue;
        bool meets_pivot = false;
        for (const Int start : starts) {
          for (Int a = start; a + n <= start + end - first; ++a) {
            meets_pivot = meets_pivot || classes_at(primes, depth, a) == pivot;
          }
        }
        CAPTURE(depth, n, first);
        REQUIRE(meets_pivot);
        ++by_pivot_alone;
      }
    }
  }
  CHECK(by_pivot_alone > 0);
}

TEST_CASE("a search along an arc finds a covering just if there is one", "[math.covering]") {
  Int by_pivot_alone = 0;
  for (const char function : {'h', 'H'}) {
    for (Int k = 4; k <= (kSlowBuild ? 10 : 21); ++k) {
      const Int least_open = (function == 'h' ? published_h(k) : published_any(k)) / 2;
      for (Int depth = 2; depth <= 4; ++depth) {
        for (Int n = least_open - 3; n <= least_open; ++n) {
          const Problem problem = Problem::of(function, k);
          const std::optional<Arc> arc = Arc::serving(depth, n, n);
          const std::set<Int> covered = covered_subtrees(problem, n, depth, arc);
          CAPTURE(function, k, depth, n);
          REQUIRE(covered.empty() == (n == least_open));
          by_pivot_alone += covered == std::set{Subtrees(problem, depth, arc).count() - 1} ? 1 : 0;
        }
      }
    }
  }
  CHECK(by_pivot_alone > 0);
}

TEST_CASE("the referee needs the same subtrees, and no arc that is too short", "[math.covering]") {
  Draw draw;
  for (Int round = 0; round < 60; ++round) {
    const Int depth = draw(3, 5);
    const Int period = offset_period(depth);
    const Int shortest = draw(1, 300);
    const Int longest = shortest + draw(0, period - 6);
    const Problem problem = Problem::of(round % 2 == 0 ? 'h' : 'H', 9);
    const Arc arc = Arc::serving(depth, shortest, longest).value();
    const referee::Moduli moduli{problem.has_choice(), 8};
    const referee::Account fresh(moduli, depth, referee::Arc{arc.first, arc.last});
    referee::Account::OpenCases closed;
    for (const Int subtree : Subtrees(problem, depth, arc).needed()) {
      REQUIRE(!fresh.is_closed(subtree));
      closed[subtree] = {};
    }
    CHECK(std::ssize(closed) == fresh.open_subtrees());

    const Int n = draw(shortest, longest);
    const auto concludes = [&](const Arc& some) {
      referee::Account::OpenCases all;
      for (Int subtree = 0; subtree < fresh.subtrees(); ++subtree) all[subtree] = {};
      referee::Refuted refuted;
      conclude({moduli, depth, referee::Arc{some.first, some.last}, n, all}, refuted);
      return !refuted.empty();
    };
    CHECK((arc.serves(depth, n) && concludes(arc)));
    const auto [first, last] = Arc::serving(depth, n, n).value();
    for (const Arc& less : {Arc{first + 1, last}, Arc{first, last - 1}, Arc{first + 1, last + 1}}) {
      CHECK((!less.serves(depth, n) && !concludes(less)));
    }
  }
  CHECK(!Arc::serving(1, 9, 9));
  CHECK(!Arc::serving(4, 1, 200));
  CHECK_THROWS_AS(referee::Account({false, 8}, 3, referee::Arc{0, 14}), InputError);
}
