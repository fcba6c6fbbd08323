#include "general/given_above.hpp"

#include "arith/product.hpp"
#include "jbound/arith/published.hpp"
#include "support/given.hpp"

using namespace jbound;

namespace {

/// Whether g is above m. A yes must have its run, and the bracket must hold g.
bool is_found_above(Int m, const std::vector<BigInt>& primes, Int g) {
  const Bracket bracket = jacobsthal_beside(m, {primes}, {});
  REQUIRE((bracket.lower <= g && g <= bracket.upper));
  REQUIRE((bracket.lower > m || bracket.upper <= m));
  const Run run = run_of(primes, {}, bracket);
  const BigInt n = product_of(primes);
  REQUIRE((run.length == bracket.lower - 1 && is_run(n, run.start, run.length)));
  return bracket.lower > m;
}

}  // namespace

TEST_CASE("g is found above m just if it is", "[math.general]") {
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 20 : 200); ++round) {
    const std::vector<Int> primes = random_primes(draw, 100'000);
    const Int g = brute_g(primes);
    const Int m = std::max<Int>(0, g + draw(-3, 2));
    CAPTURE(primes, m);
    CHECK(is_found_above(m, {primes.begin(), primes.end()}, g) == (g > m));
  }
  CHECK_THROWS_AS(jacobsthal_beside(-1, {}, {}), InputError);
}

TEST_CASE("the aimed search decides what the first look does not", "[math.general]") {
  if (kSlowBuild) return;  // the sieve's table of depth 8 would take minutes
  constexpr Int k = 40;
  const Primes table(k);
  std::vector<BigInt> primes;
  for (Int i = k; i >= 1; --i) primes.emplace_back(table[i]);
  const Int h = published_h(k);
  const Bracket idle = jacobsthal_beside(h, {primes}, {0});
  CHECK((idle.lower < h && h + 1 < idle.upper));
  for (const Int m : {h - 1, h, h + 1}) CHECK(is_found_above(m, primes, h) == (m < h));
  primes.pop_back();
  for (const Int m : {h / 2 - 1, h / 2}) CHECK(is_found_above(m, primes, h / 2) == (m < h / 2));
}
