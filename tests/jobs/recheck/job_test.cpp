#include "recheck/job.hpp"

#include "jbound/arith/published.hpp"
#include "support/jobs.hpp"

using namespace jbound;

TEST_CASE("a recheck proves just the true claims, whatever the schedule", "[jobs.recheck]") {
  for (const char function : {'h', 'H'}) {
    RecheckParameters parameters{{}, function};
    for (const Int k : {5, 6, 20, 21}) {
      parameters.claims[k] = (function == 'h' ? published_h(k) : published_any(k)) - k % 2;
    }
    const Document request = parameters.request(all_jobs().named("recheck")).stored_form;
    for (const Int patience : {3, 100'000}) {
      const auto [proven, covered] =
          Rechecked::read(run_shuffled(request, 4, patience), parameters.claims);
      CHECK((proven == std::set<Int>{6, 20} && covered == std::set<Int>{5, 21}));
    }
  }
}

TEST_CASE("a recheck that is cut short proves nothing", "[jobs.recheck]") {
  const RecheckParameters parameters{{{21, published_any(21)}}, 'H'};
  const std::unique_ptr<JobPlan> plan = RecheckJob(parameters).plan({});
  const auto proven = [&] {
    Document document;
    plan->save(document);
    return Rechecked::read(document, parameters.claims).proven;
  };
  while (const std::optional<Message> unit = plan->next(0)) {
    CHECK(proven().empty());
    plan->merge(0, sweep_worker()(*unit));
  }
  CHECK(proven() == std::set<Int>{21});
}
