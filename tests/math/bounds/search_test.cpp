#include "jbound/bounds/search.hpp"

#include "jbound/arith/published.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

std::unique_ptr<Method> method_of(bool buchstab, Int max_k, Int depth) {
  if (buchstab) return std::make_unique<Buchstab>(max_k, BuchstabOptions{depth});
  return std::make_unique<CostelloWatts>(max_k, CostelloWattsOptions{depth});
}

}  // namespace

TEST_CASE("the sieve sums its steps", "[math.bounds]") {
  Draw draw;
  const Int size = 600'000;
  const Weights weights(TableMemory::local(), "",
                        [&] { return differences(37, [&](Int) { return draw(0, 9); }); });
  std::vector<Steps> steps;
  std::vector<Weight> expected(size);
  for (int i = 0; i < 20; ++i) {
    const auto make = i % 3 == 0 ? Steps::finite : Steps::periodic;
    const Steps& s = steps.emplace_back(make(weights, draw.scaled(50'000), draw(0, 9), draw(0, 9)));
    for (Int y = s.first; y <= s.last && y * s.stride + s.offset < size; ++y) {
      Weight& cell = expected[y * s.stride + s.offset];
      cell = static_cast<Weight>(cell + weights[y % 37]);
    }
  }
  CHECK(std::ranges::equal(sum_steps(steps, size), expected));
  CHECK_THROWS(to_weight(kMaxWeight + 1));
}

TEST_CASE("the least search is Algorithm 2", "[math.bounds]") {
  const Int depth = GENERATE(1, 3, 6, 7);
  const auto method = method_of(GENERATE(false, true), 400, depth);
  const std::vector<Int> bounds = least_bounds(*method);
  REQUIRE(bounds[400] > method->short_limit());
  for (Int k = 1, m = 1; k <= 400 && m < method->short_limit() + 20'000; ++k) {
    while (method->lower(m, k) == 0) ++m;
    REQUIRE(bounds[k] == m);
  }
  for (Int k = 1; k <= kPublishedCount; ++k) CHECK(bounds[k] >= published_h(k));
}

TEST_CASE("any stretch of the sieve agrees with the recursion", "[math.bounds]") {
  const Int depth = GENERATE(1, 2, 6);
  const auto method = method_of(GENERATE(false, true), 3000, depth);
  const Int limit = grid_bound(*method, 2900);
  const auto form = method->step_form(limit + 1000);
  Draw draw;
  for (int round = 0; round < 6; ++round) {
    const Int begin = grid_bound(*method, draw(400, 2900)) / 2 * 2 - 300;
    const Crossings found = sieve_crossings(*form, begin, begin + 600, 3000);
    REQUIRE(method->lower(begin, found.settled) > 0);
    for (Int m = begin, k = found.settled + 1; m < begin + 600; ++m) {
      for (; method->lower(m, k) > 0; ++k) REQUIRE(found.at(k) == m);
      if (m == begin + 599) REQUIRE(found.last_k() == k - 1);
    }
  }
}

TEST_CASE("the grid search ends on a crossing", "[math.bounds]") {
  const bool buchstab = GENERATE(false, true);
  const auto method = method_of(buchstab, 3000, 6);
  const std::vector<Int> least = least_bounds(*method);
  for (Int k = 1; k <= 3000; k += 1 + k / (kSlowBuild ? 2 : 10)) {
    const Int bound = grid_bound(*method, k);
    const Int c = ceil_div(bound * 10'000, k * k);
    CHECK(c * k * k / 10'000 == bound);
    CHECK(method->lower(bound, k) > 0);
    CHECK(method->lower((c - 1) * k * k / 10'000, k) == 0);
    CHECK(bound >= least[k]);
    CHECK(bound == grid_bound(*method_of(buchstab, k, 6), k));
  }
}

TEST_CASE("the sieve serves k whose tables have hundreds of levels", "[math.bounds]") {
  const auto check = [](const Method& method) {
    const Int k = method.max_k();
    const Int end = grid_bound(method, k) / 2 * 2 + 2;
    const Int m = sieve_crossings(*method.step_form(end), end - 100'000, end, k).at(k);
    CHECK(method.margin(m, k) > 0);
    CHECK((m == end - 100'000 || method.margin(m - 2, k) <= 0));
  };
  check(CostelloWatts(25'000));
  check(Buchstab(25'000, {6, false, 2048}));
}
