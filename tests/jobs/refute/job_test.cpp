#include "refute/job.hpp"

#include <cmath>

#include "jbound/arith/published.hpp"
#include "known/shipped.hpp"
#include "refute/descent.hpp"
#include "support/jobs.hpp"

using namespace jbound;

namespace {

/// In pieces of a few rounds.
Document refuted(const RefuteParameters& parameters, int ranks, Int patience) {
  const Planner planner = [&](const Document& from) {
    return refute_plan(parameters, from, 60'000);
  };
  return run_shuffled({}, ranks, patience, planner, sweep_worker());
}

}  // namespace

TEST_CASE("a bound is refuted just when it is true, whatever the schedule", "[jobs.refute]") {
  for (const Int bound : {1, 2, 3, 105, 106, 107, 199, 200}) {
    const RefuteParameters parameters{
        .samples = {.kmax = kSlowBuild ? 17 : 24}, .bound = bound, .checked = true};
    const Document ordered = refuted(parameters, 1, 100'000);
    const Column upper = parameters.samples.stored_column(ordered, "refutation");
    const Column lower = parameters.samples.stored_column(ordered, "lower");
    for (const Int k : parameters.samples.ks()) {
      CAPTURE(bound, k);
      REQUIRE(upper.contains(k) == (published_h(k) <= bound));
      REQUIRE(lower.contains(k) == !upper.contains(k));
      CHECK((upper.contains(k) ? upper.at(k) == bound
                               : bound < lower.at(k) && lower.at(k) <= published_h(k)));
    }
    CHECK((settled_datasets(refuted(parameters, 60, 25)) == settled_datasets(ordered)));
  }
}

TEST_CASE("a larger kmax carries on the search at the last k before it", "[jobs.refute]") {
  const auto request = [](const char* kmax) {
    return new_run("refute",
                   {{"--kmin", "22"}, {"--kmax", kmax}, {"--kstep", "3"}, {"--bound", "220"}});
  };
  const auto planner = [&](const char* kmax) -> Planner {
    Document form = request(kmax);
    Settings settings = Settings::of_file(form);
    return [parameters = RefuteParameters::read(settings)](const Document& from) {
      return refute_plan(parameters, from, 60'000);
    };
  };
  const std::unique_ptr<JobPlan> plan = planner("23")({});
  for (int rank = 0; plan->next(rank); ++rank) {
  }
  Document stopped;  // with both k under way
  plan->save(stopped);
  const Document longer = run_shuffled(stopped, 2, 5, planner("25"), sweep_worker());
  CHECK(longer.column("refutation") == Column{{22, 220}, {23, 220}});
  CHECK(longer.dataset("lower/k") == Record{25});
}

TEST_CASE("a merge that has a covering but no records resumes from any stop", "[jobs.refute]") {
  const RefuteParameters parameters{.samples = {.kmin = 23, .kmax = 23}, .bound = 214};
  const Document whole = refuted(parameters, 1, 100'000);
  Findings findings;
  findings.coverings[23] = {Problem{23}.covering(whole.dataset("lower/residues"))};
  Document merged;
  findings.save(merged);
  const Planner planner = [&](const Document& from) {
    return refute_plan(parameters, from, 60'000);
  };
  REQUIRE(planner(merged)->next(0));
  const Document resumed = run_shuffled(merged, 1, 1, planner, sweep_worker());
  CHECK(resumed.dataset("lower/residues") == whole.dataset("lower/residues"));
}

TEST_CASE("with effort to spare, the picked bound is h(k)", "[jobs.refute]") {
  const RefuteParameters parameters{.samples = {.kmax = kSlowBuild ? 15 : 23}, .effort = 1};
  const Document ordered = refuted(parameters, 1, 100'000);
  CHECK(std::ssize(ordered.column("refutation")) == parameters.samples.kmax);
  for (const auto& [k, bound] : ordered.column("refutation")) CHECK(bound == published_h(k));
  CHECK((settled_datasets(refuted(parameters, 60, 25)) == settled_datasets(ordered)));
}

TEST_CASE("a descent crosses a stair in the work, and does not creep along one", "[jobs.refute]") {
  const auto work = [](Int n) -> Int {
    return n > 9500 ? 100 : n > 8500 ? 330 : n > 7000 ? 400 : 5000;
  };
  Descent descent;
  descent.succeed(10'000, work(10'000));
  Int spent = 0;
  while (const std::optional<Int> n = descent.next(690)) {
    spent += std::min<Int>(690, work(*n));
    if (work(*n) <= 690) {
      descent.succeed(*n, work(*n));
    } else {
      descent.fail(*n);
    }
  }
  CHECK(descent.refuted() <= 7300);
  CHECK(spent <= Int{6} * 690);
}

TEST_CASE("a higher limit never ends at a longer length, and is not far overspent",
          "[jobs.refute]") {
  Draw draw;
  for (Int round = 0; round < 100; ++round) {
    // Work that grows ever faster as the length falls, unevenly, down to the longest covering.
    const Int first = draw(100, 30'000);
    const Int longest = first / draw(3, 9);
    std::vector<Int> work(first + 1);
    for (Int n = longest + 1; n <= first; ++n) {
      const double ratio = static_cast<double>(first) / static_cast<double>(n);
      work[n] = std::llround(std::exp(2 * ratio)) * draw(1000, 1300);
    }
    for (Int limit = 20'000, before = first; limit < 100'000'000'000; limit += limit / 2) {
      Descent descent;
      descent.succeed(first, work[first]);
      Int spent = 0;
      while (const std::optional<Int> n = descent.next(limit)) {
        REQUIRE((0 < *n && *n < descent.refuted()));
        spent += *n > longest ? std::min(limit, work[*n]) : 0;
        if (*n > longest && work[*n] <= limit) {
          descent.succeed(*n, work[*n]);
        } else {
          descent.fail(*n);
        }
      }
      CAPTURE(first, longest, limit);
      REQUIRE(descent.refuted() <= before);
      REQUIRE(spent <= 16 * limit);
      REQUIRE((descent.refuted() == longest + 1 || 8 * work[descent.refuted()] > limit));
      before = descent.refuted();
    }
  }
}

TEST_CASE("at each checkpoint, the records beside a value prove it", "[jobs.refute]") {
  RefuteParameters parameters{.samples = {.kmin = 22, .kmax = 22}, .effort = 1};
  Document bare = refuted(parameters, 1, 100'000);
  const Document recorded = bare;
  Findings().save(bare);
  parameters.checked = true;
  for (const Document& before : {recorded, bare}) {
    const std::unique_ptr<JobPlan> plan = refute_plan(parameters, before, 60'000);
    while (const std::optional<Message> unit = plan->next(0)) {
      plan->merge(0, sweep_worker()(*unit));
      Document saved;
      plan->save(saved);
      const Findings findings = Findings::read(saved, 'h');
      REQUIRE(findings.records.size() == findings.shown_at('h', 22).size());
    }
  }
}

TEST_CASE("a bound on H(k) is refuted just when it is true, whatever the schedule",
          "[jobs.refute]") {
  RefuteParameters parameters{
      .samples = {.kmax = kSlowBuild ? 13 : 24}, .checked = true, .function = 'H'};
  for (const Int bound : {0, 1, 2, 65, 66, 235}) {  // 0 has it pick one
    parameters.bound = bound;
    parameters.effort = bound == 0 ? 1 : 0;
    parameters.samples.kmin = bound == 235 || bound == 0 ? parameters.samples.kmax - 1 : 1;
    const Document ordered = refuted(parameters, 1, 100'000);
    const Column upper = parameters.samples.stored_column(ordered, "any_refutation");
    for (const Int k : parameters.samples.ks()) {
      CAPTURE(bound, k);
      REQUIRE(upper.contains(k) == (bound == 0 || published_any(k) <= bound));
      if (bound == 0) CHECK(upper.at(k) == published_any(k));
    }
    CHECK((settled_datasets(refuted(parameters, 20, 7)) == settled_datasets(ordered)));
  }
}

TEST_CASE("the check of each shipped H(k) is divided as the search for it is", "[jobs.refute]") {
  const ResultFile& file =
      *std::ranges::find(shipped_files(), "results/any-exact.h5", &ResultFile::path);
  for (const auto& [k, value] : file.document.column("any_exact")) {
    for (std::optional problem = Problem::of('H', k); problem; problem = problem->sequel()) {
      const Question question = Question::proving(*problem, value);
      CHECK(question.depth == Subtrees::usual_depth(*problem));
      CHECK(question.bound() == value);
    }
  }
}
