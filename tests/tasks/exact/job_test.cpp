#include "jbound/arith/published.hpp"
#include "support/jobs.hpp"

using namespace jbound;

TEST_CASE("exact values and witnesses do not depend on the schedule or restarts", "[tasks.exact]") {
  const Document request = new_run("exact", {{"--kmin", "19"}, {"--kmax", "25"}});
  const Document ordered = run_shuffled(request, 1, 100'000);
  CHECK(ordered.column("exact").size() == 7);
  for (const auto& [k, h] : ordered.column("exact")) CHECK(h == published_h(k));
  CHECK((run_shuffled(request, 40, 7).datasets == ordered.datasets));
}
