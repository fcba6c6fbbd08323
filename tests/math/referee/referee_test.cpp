#include "jbound/verify/referee.hpp"

#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("the referee's primes and tables are the tuned ones", "[math.referee]") {
  const std::vector<Int> primes = referee::first_primes(5000);
  const Primes tuned_primes(5000);
  for (Int i = 1; i <= 5000; ++i) REQUIRE(primes.at(i) == tuned_primes[i]);
  for (Int depth = 1; depth <= kDeepestPeriod; ++depth) {
    const referee::Exact plain(depth);
    const PeriodTable tuned(depth);
    Int differences = 0;
    for (Int n = 0; n <= 2 * tuned.period() + 1; ++n) {
      differences += plain.least(n) != tuned.least(n) || plain.most(n) != tuned.most(n) ? 1 : 0;
    }
    CHECK(differences == 0);
  }
  CHECK_THROWS_AS(referee::Exact(3).most(std::numeric_limits<Int>::max()), std::overflow_error);
}

TEST_CASE("the referee's recursions give the tuned values", "[math.referee]") {
  const Int depth = GENERATE(1, 3, 5);
  const bool known = GENERATE(false, true);
  const Int closure = GENERATE(20, 3000);
  const WindowTables deep = closure > 20 ? WindowTables{} : short_tables(depth + 1, 6, 100);
  const CostelloWatts paper(500, {depth, known});
  const Buchstab sharper(500, {depth, known, closure, deep});
  referee::CostelloWatts plain_paper(500, depth, known);
  const referee::Buchstab plain_sharper(500, depth, known, closure, deep);
  Draw draw;
  for (int round = 0; round < 500; ++round) {
    const Int k = draw.scaled(500);
    const Int m = draw.scaled(2'000'000);
    REQUIRE(plain_paper.phi_low(m, k) == paper.lower(m, k));
    REQUIRE(plain_sharper.lower(m / 2, k) == sharper.lower(m, k));
    REQUIRE(plain_sharper.upper((m + 1) / 2, k) == sharper.upper(m, k));
  }
}
