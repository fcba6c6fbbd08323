#include "jbound/bounds/costello_watts.hpp"
#include "jbound/bounds/search.hpp"
#include "support/jobs.hpp"

using namespace jbound;

TEST_CASE("bounds do not depend on the schedule, restarts or extension", "[tasks.bounds]") {
  Document document =
      run_shuffled(new_run("bounds", {{"--kmax", "3500"}, {"--method", "costello-watts"}}), 7, 3);
  document.attributes["kmax"] = 5000;
  const Column column = run_shuffled(document, 7, 3).column("costello_watts");
  const std::vector<Int> expected = least_bounds(CostelloWatts(5000));
  REQUIRE(column.size() == 5000);
  for (const auto& [k, bound] : column) REQUIRE(bound == expected[k]);
}
