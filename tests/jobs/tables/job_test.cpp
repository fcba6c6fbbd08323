#include "support/jobs.hpp"
#include "tables/depths.hpp"

using namespace jbound;

TEST_CASE("tables and their starts do not depend on the schedule or restarts", "[jobs.tables]") {
  const Document request =
      new_run("tables", {{"--depth", kSlowBuild ? "7" : "10"}, {"--length", "700"}});
  const Document ordered = run_shuffled(request, 1, 1000);
  Settings settings = Settings::of_file(ordered);
  CHECK(stored_depths(ordered, TablesParameters::read(settings)).contains(request.number("depth")));
  CHECK((run_shuffled(request, 5, 3).datasets == ordered.datasets));
}
