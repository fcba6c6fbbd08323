#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "jbound/bounds/search.hpp"
#include "support/jobs.hpp"

using namespace jbound;

TEST_CASE("bounds do not depend on the schedule, restarts or extension", "[jobs.bounds]") {
  Document document =
      run_shuffled(new_run("bounds", {{"--kmax", "3500"}, {"--method", "costello-watts"}}), 7, 3);
  document.attributes["kmax"] = 5000;
  const Column column = run_shuffled(document, 7, 3).column("costello_watts");
  const std::vector<Int> expected = least_bounds(CostelloWatts(5000));
  REQUIRE(column.size() == 5000);
  for (const auto& [k, bound] : column) REQUIRE(bound == expected[k]);
}

TEST_CASE("a search that goes a step at a time gives the grid bound", "[jobs.bounds]") {
  if (kSlowBuild) return;
  const Document start = new_run(
      "bounds",
      {{"--kmin", "499999"}, {"--kmax", "500001"}, {"--method", "buchstab"}, {"--depth", "5"}});
  const Column column = run_shuffled(start, 3, 1000).column("buchstab");
  const Buchstab method(500'001, {.depth = 5});
  REQUIRE(column.size() == 3);
  for (const auto& [k, bound] : column) CHECK(bound == grid_bound(method, k));
}
