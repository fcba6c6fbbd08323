// Very long windows are evaluated by a walk. The terms of a step form are still found by
// recursion.
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/general/any_upper.hpp"
#include "jbound/verify/referee.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

constexpr Int kWalked = (Int{1} << 34) + 2;  // the least length
constexpr Int kTop = 100'000;
constexpr int kRounds = kSlowBuild ? 1 : 4;

Int by_recursion(const StepForm& form, Int m, Int k) {
  Int sum = form.head(m / 2);
  for (Int j = form.head_level() + 1; j <= k; ++j) sum += form.term(m / 2, j);
  return sum;
}

/// On both sides of the crossing, and with few primes too.
Int draw_k(Draw& draw, int round) {
  return round % 2 == 0 ? draw(kTop / 2, kTop) : 24 + draw.scaled(3000);
}

}  // namespace

TEST_CASE("the walk, the recursion and the referee agree on Costello-Watts", "[math.bounds]") {
  const auto [depth, known] = GENERATE(std::pair{2, true}, std::pair{6, false}, std::pair{7, true});
  const CostelloWatts method(kTop, {depth, known});
  const referee::CostelloWatts plain(kTop, depth, known);
  const auto form = method.step_form(1000);
  Draw draw;
  for (int round = 0; round < kRounds; ++round) {
    const Int m = draw(kWalked, 3 * kWalked);
    const Int k = draw_k(draw, round);
    CAPTURE(m, k);
    const Int margin = method.margin(m, k);
    REQUIRE(margin == by_recursion(*form, m, k));
    REQUIRE(plain.phi_low(m, k) == std::max<Int>(0, margin));
  }
}

TEST_CASE("the walk, the recursion and the referee agree on Buchstab", "[math.bounds]") {
  const auto [depth, closure] = GENERATE(std::pair{3, 2000}, std::pair{6, 1 << 15});
  const BuchstabOptions options{depth, depth == 3, closure, short_tables(depth + 1, 6, 100)};
  const Buchstab method(kTop, options);
  const referee::Buchstab plain(kTop, depth, options.use_known, closure, options.deep);
  const auto form = method.step_form(1000);
  Draw draw;
  for (int round = 0; round < kRounds; ++round) {
    const Int m = draw(kWalked, 2 * kWalked) / 2 * 2;
    const Int k = draw_k(draw, round);
    CAPTURE(m, k);
    const Int margin = method.margin(m, k);
    REQUIRE(margin == by_recursion(*form, m, k));
    REQUIRE(plain.lower(m / 2, k) == std::max<Int>(0, margin));
    const Int t = std::min<Int>(k, 200);
    const Int upper = method.upper(m, t);
    REQUIRE(upper == -form->term(m / 2 * method.primes()[t + 1], t + 1));
    REQUIRE(plain.upper(m / 2, t) == upper);
    REQUIRE(plain.upper(m / 2, k) == method.upper(m, k));
  }
}

TEST_CASE("the walk agrees with the referee at levels whose short rows are 0", "[math.bounds]") {
  if (kSlowBuild) return;
  constexpr Int kLong = 1'000'000'000'038;
  const BuchstabOptions options{.depth = 6, .closure = 2000};
  CHECK(CostelloWatts(kTop).margin(kLong, kTop) ==
        referee::CostelloWatts(kTop, 6, false).phi_low(kLong, kTop));
  CHECK(Buchstab(kTop, options).margin(kLong, kTop) ==
        referee::Buchstab(kTop, 6, false, options.closure, {}).lower(kLong / 2, kTop));
}

TEST_CASE("the walk for any primes is the sum of its terms", "[math.bounds]") {
  const BuchstabOptions options{.depth = 5, .closure = 5000};
  const AnyUpper any(kTop, options);
  const Buchstab base(kTop + 500, options);
  const referee::Buchstab plain(kTop + 500, options.depth, false, options.closure, {});
  const Int m = kWalked + 12'345;
  for (const Int t : {25, 400}) {
    Int sum = base.margin(m, t);
    Int k = 0;
    while (sum > 0) sum -= base.upper(2 * ceil_div(m / 2, base.primes()[t + ++k]), t);
    CHECK(any.margin(m, k, t) == sum);
    CHECK(any.margin(m, k - 1, t) > 0);
    CHECK(plain.survives_any(m / 2, k - 1, t));
    CHECK_FALSE(plain.survives_any(m / 2, k, t));
  }
}

TEST_CASE("a grid search that is done takes no more margins", "[math.bounds]") {
  GridSearch search(100);
  while (!search.done()) search.report(search.length() - 31'415);
  search.report(-1);
  CHECK(search.length() == 31'416);
  CHECK_THROWS_WITH(GridSearch(0), says("k must"));
}
