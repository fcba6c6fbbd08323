#include "jbound/bounds/buchstab.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/windows/plain.hpp"
#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("L and U enclose the true extremes", "[math.bounds]") {
  const Int k = GENERATE(range(2, 8));
  const PlainWindows windows(k);
  std::vector<Buchstab> methods;
  for (Int depth = 1; depth < k; ++depth) {
    methods.emplace_back(k, BuchstabOptions{depth, false, 0});
    methods.emplace_back(k, BuchstabOptions{depth, true, 40});
    methods.emplace_back(k, BuchstabOptions{depth});
    methods.emplace_back(k,
                         BuchstabOptions{depth, false, 60, short_tables(depth + 1, depth + 1, 25)});
  }
  Draw draw;
  for (Int round = 0; round < 500; ++round) {
    const Int m = round < 350 ? round : draw.scaled(2'000'000);
    const Extremes truth = windows.extremes(m);
    for (const Buchstab& method : methods) {
      REQUIRE(method.lower(m, k) <= truth.least);
      REQUIRE(method.upper(m, k) >= truth.most);
    }
  }
}

TEST_CASE("the tuned recursion is the plain one, and closure only sharpens it", "[math.bounds]") {
  const Int depth = GENERATE(1, 4, 7);
  const Buchstab bare(200, {depth, false, 0});
  const Buchstab closed(200, {depth});
  const std::vector<PeriodTable> exact = period_tables(depth);
  Draw draw;
  for (int round = 0; round < 300; ++round) {
    const Int k = draw.scaled(200);
    const Int m = draw.scaled(k < 14 ? kMaxLength : 1'000'000);
    REQUIRE(bare.lower(m, k) == plain_buchstab(bare.primes(), exact, false, m, k));
    REQUIRE(bare.upper(m, k) == plain_buchstab(bare.primes(), exact, true, m, k));
    REQUIRE(closed.lower(m, k) >= bare.lower(m, k));
    REQUIRE(closed.upper(m, k) <= bare.upper(m, k));
    if (k < 200) REQUIRE(closed.lower(m, k + 1) <= closed.lower(m, k));
  }
}

TEST_CASE("the length of the cached rows changes no value", "[math.bounds]") {
  const Buchstab small(2000, {5});
  const Buchstab large(200'000, {5});
  Draw draw;
  for (int round = 0; round < 500; ++round) {
    const Int k = draw.scaled(2000);
    const Int m = draw.scaled(100'000'000);
    REQUIRE(small.margin(m, k) == large.margin(m, k));
    REQUIRE(small.upper(m, k) == large.upper(m, k));
  }
}

TEST_CASE("no Buchstab bound is below the published h(k)", "[math.bounds]") {
  const Int depth = GENERATE(1, int{kDeepestPeriod});
  const std::vector<Int> alone = least_bounds(Buchstab(kPublishedCount, {depth}));
  const std::vector<Int> helped = least_bounds(Buchstab(kPublishedCount, {depth, true}));
  for (Int k = 1; k <= kPublishedCount; ++k) {
    CHECK(alone[k] >= published_h(k));
    CHECK(helped[k] == published_h(k));
  }
}
