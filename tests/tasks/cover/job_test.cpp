#include "support/jobs.hpp"

using namespace jbound;

TEST_CASE("coverings do not depend on the schedule or restarts", "[tasks.cover]") {
  const Document request = new_run("cover", {{"--kmax", "6"}, {"--effort", "3"}, {"--seed", "5"}});
  CHECK((run_shuffled(request, 5, 2).datasets == run_shuffled(request, 1, 100).datasets));
}
