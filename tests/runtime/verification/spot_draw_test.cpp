#include "verification/spot_draw.hpp"

#include <cmath>
#include <set>

#include "support/oracle.hpp"

using namespace jbound;

TEST_CASE("a draw has different items, and depends on its seed", "[runtime.verification]") {
  Draw draw;
  for (Int round = 0; round < 50; ++round) {
    std::vector<Int> work(draw(1, 70));
    for (Int& one : work) one = draw.scaled(1'000'000);
    const Int count = draw(1, 80);
    const std::vector<Int> drawn = drawn_by_turns(work, count, round);
    const std::set<Int> different(drawn.begin(), drawn.end());
    REQUIRE(std::ssize(different) == std::min(count, std::ssize(work)));
    REQUIRE((different.size() == drawn.size() && *different.rbegin() < std::ssize(work)));
    REQUIRE(drawn == drawn_by_turns(work, count, round));
  }
  const std::vector<Int> even(1000, 1);
  CHECK(drawn_by_turns(even, 5, 1) != drawn_by_turns(even, 5, 2));
}

TEST_CASE("false records escape no more often than the bound says", "[runtime.verification]") {
  // A tenth of the items has next to no work, and one item has a tenth of the work.
  std::vector<Int> work(100, 1000);
  std::fill_n(work.begin(), 10, 1);
  work.back() = 9890;
  constexpr Int kSeeds = kSlowBuild ? 500 : 4000;
  constexpr Int kCount = 10;
  Int many_escape = 0;
  Int heavy_escapes = 0;
  for (Int seed = 0; seed < kSeeds; ++seed) {
    const std::vector<Int> drawn = drawn_by_turns(work, kCount, seed);
    many_escape += std::ranges::min(drawn) >= 10 ? 1 : 0;
    heavy_escapes += std::ranges::max(drawn) < 99 ? 1 : 0;
  }
  const double most = kSeeds * std::pow(0.9, kCount / 2);
  for (const Int escapes : {many_escape, heavy_escapes}) {
    CHECK(static_cast<double>(escapes) < most + std::sqrt(most));
    CHECK(static_cast<double>(escapes) > 0.8 * most);
  }
}
