#include "jbound/general/any_upper.hpp"
#include "jbound/general/given_sieve.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("limits of the least search for any primes", "[math.general]") {
  const BuchstabOptions small{.depth = 2, .closure = 17};
  const AnyUpper method(1, small);
  CHECK(method.least_bounds() == std::vector<Int>{0, 2});
  CHECK_THROWS_WITH(AnyUpper(kMaxLeastK + 1, small).least_bounds(), says("k in the least search"));
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, kMaxLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(AnySieve(method, bad), says("max_length must"));
  }
}

TEST_CASE("limits of the sieves for given primes", "[math.general]") {
  const GivenRecursion none({});
  CHECK((none.fewest(0) == 0 && none.fewest(kMaxLength) == kMaxLength));
  CHECK(GivenRecursion({{2, 5}}).fewest(kMaxLength) == kMaxLength / 5 * 4);
  for (const Int w : std::vector<Int>{INT64_MIN, -1, kMaxLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(none.fewest(w), says("the length must"));
  }

  const GivenSieve sieve({.depth = 2, .closure = 17});
  CHECK(sieve.bound({}) == 1);
  CHECK(sieve.bound({{}, kMaxGivenPrimes}) == kMaxGivenPrimes + 1);
  for (const GivenPrimes& bad : {GivenPrimes{{}, -1}, GivenPrimes{{2}, kMaxGivenPrimes},
                                 GivenPrimes{{3, 3}}, GivenPrimes{{1}}}) {
    CHECK_THROWS_AS(GivenRecursion(bad), InputError);
    CHECK_THROWS_AS(sieve.bound(bad), InputError);
  }
  CHECK_THROWS_WITH(GivenSieve({.depth = 0}), says("the depth must"));
}
