#include "cover/job.hpp"
#include "common/stored_search.hpp"
#include "jbound/covering/exact.hpp"
#include "support/jobs.hpp"

using namespace jbound;

TEST_CASE("coverings do not depend on the schedule or restarts", "[jobs.cover]") {
  const Document request = new_run("cover", {{"--kmax", "6"}, {"--effort", "3"}, {"--seed", "5"}});
  CHECK((run_shuffled(request, 5, 2).datasets == run_shuffled(request, 1, 100).datasets));
}

TEST_CASE("a stored covering stands against attempts that find less", "[jobs.cover]") {
  const Request request =
      request_of(all_jobs().named("cover"), {{"--kmin", "9"}, {"--kmax", "9"}, {"--effort", "3"}});
  Document document = request.stored_form;
  const Covering longest = longest_in_subtree(9, 0, 1).value_or(Covering{});
  const Record attempts{3, 0, 1};  // of three, only the second is finished
  append_search(document.datasets[kSearchesPath], {9, 1, longest, Ledger(3, attempts)});

  const auto poor = [](const CoverUnit&) { return run_around(Primes(9), Residues(8), 0); };
  const auto planner = [&](const Document& from) { return request.job->plan(from); };
  document = run_shuffled(document, 2, 1, planner, worker_of<CoverUnit, Covering>(poor));
  CHECK(document.column("lower").at(9) == 40);
  CHECK(document.dataset("lower/residues") == longest.residues);
}
