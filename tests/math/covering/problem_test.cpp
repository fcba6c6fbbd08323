#include "covering/problem.hpp"

#include <numeric>
#include <set>
#include <utility>

#include "covering/search/solve.hpp"
#include "covering/search/subtrees.hpp"
#include "support/catch.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// By the definition, over a whole period.
Int g_by_scanning(Int n) {
  Int longest = 1;
  for (Int x = 2, last = 1; x <= n + 1; ++x) {
    if (std::gcd(x, n) == 1) longest = std::max(longest, x - std::exchange(last, x));
  }
  return longest;
}

/// The greatest g(n) for `count` more primes from p_first .. p_last.
Int greatest_g(const Primes& primes, Int n, Int count, Int first) {
  if (count == 0) return g_by_scanning(n);
  Int greatest = 0;
  for (Int i = first; i <= primes.count(); ++i) {
    greatest = std::max(greatest, greatest_g(primes, n * primes[i], count - 1, i + 1));
  }
  return greatest;
}

bool has_covering(const Problem& problem, Int n, Int depth) {
  const Primes primes = problem.primes(n);
  const Subtrees subtrees(problem, depth);
  for (Int subtree = 0; subtree < subtrees.count(); ++subtree) {
    const auto found = solve(problem, primes, n, subtrees.node(primes, subtree)).covering;
    if (!found) continue;
    CHECK(problem.covering(found->residues).length == found->length);
    return true;
  }
  return false;
}

}  // namespace

TEST_CASE("a problem's lengths give the values of the definition", "[math.covering]") {
  for (Int k = 1; k <= 4; ++k) {
    const Problem even = Problem::of('H', k);
    const std::pair<Problem, Int> cases[] = {
        {Problem::of('h', k), greatest_g(Primes(k), 1, k, 1)},
        {even, greatest_g(Primes(8), 2, k - 1, 2)},
        {even.sequel().value(), greatest_g(Primes(8), 1, k, 2)}};
    for (const auto& [problem, value] : cases) {
      const Int depth = std::min<Int>(k, 2);
      const Int length = problem.length_of(value);
      CHECK(problem.value_of(length) == value);
      CHECK(problem.bound_by(problem.length_to_refute(value)) == value);
      CHECK(has_covering(problem, length, depth));
      CHECK(!has_covering(problem, problem.length_to_refute(value), depth));
    }
    CHECK(!Problem::of('h', k).sequel());
    CHECK(!even.sequel().value().sequel());
  }
}

TEST_CASE("the subtrees take each class but that of the open end", "[math.covering]") {
  const Primes primes(4);
  std::set<Path> seen;
  const Subtrees subtrees({4}, 4);
  for (Int subtree = 0; subtree < subtrees.count(); ++subtree) {
    const Path node = subtrees.node(primes, subtree);
    for (const Choice& choice : node) CHECK((choice.residue + 1) % primes[choice.index] != 0);
    seen.insert(node);
  }
  CHECK(seen.size() == 48);
  CHECK_THROWS_WITH(subtrees.node(primes, 48), says("47"));
  CHECK_THROWS_WITH(Subtrees(Problem::of('H', 4), 4).node(primes, 105), says("104"));
}

TEST_CASE("a problem refuses a witness that is not its own", "[math.covering]") {
  const Residues skips_five{0, kLeftOut, 1};
  CHECK(Problem::of('H', 3).selection(skips_five) == Selection{{3, 7}, {0, 1}});
  CHECK_THROWS_AS(Problem::of('H', 4).selection(skips_five), InputError);
  CHECK_THROWS_AS(Problem::of('h', 4).selection(skips_five), InputError);
  CHECK_THROWS_AS(Problem::of('h', 3).selection({0}), InputError);
  CHECK_THROWS_AS(Problem::of('h', 3).selection({0, 5}), InputError);
}
