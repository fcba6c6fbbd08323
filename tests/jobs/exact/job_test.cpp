#include "exact/job.hpp"

#include "columns/checked.hpp"
#include "common/joined_findings.hpp"
#include "common/stored_search.hpp"
#include "exact/climb.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/covering/exact.hpp"
#include "support/jobs.hpp"

using namespace jbound;

namespace {

/// Plans that split a piece after a few rounds.
Planner splitting_exact(const ExactParameters& parameters) {
  return [=](const Document& document) { return exact_plan(parameters, document, 60'000); };
}

/// With no scouting, so that the full sweep has to climb all the way.
Covering climbed(Int k, Int ranks) {
  Draw draw;
  Climb climb({k});
  Sweep sweep = climb.full_sweep();
  std::vector<Batch> out;
  do {
    for (std::optional<Piece> piece; std::ssize(out) < ranks && (piece = sweep.next());) {
      out.push_back({sweep.question(), false, 60'000, {*piece}});
    }
    std::swap(out.back(), out[draw(0, std::ssize(out) - 1)]);
    const SweepResult result = compute_sweep_unit(out.back());
    sweep.merge(out.back().pieces[0], out.back().question, std::get<BatchResult>(result).data());
    out.pop_back();
  } while (!climb.follow(sweep));
  return climb.longest();
}

}  // namespace

TEST_CASE("exact values and witnesses do not depend on the schedule or restarts", "[jobs.exact]") {
  const Document request = new_run("exact", {{"--kmin", "19"}, {"--kmax", "25"}});
  const Document ordered = run_shuffled(request, 1, 100'000);
  CHECK(ordered.column("exact").size() == 7);
  for (const auto& [k, h] : ordered.column("exact")) CHECK(h == published_h(k));
  CHECK((settled_datasets(run_shuffled(request, 40, 7)) == settled_datasets(ordered)));
}

TEST_CASE("nor do they when subtrees are split", "[jobs.exact]") {
  const Planner planner = splitting_exact({{.kmin = 1, .kmax = kSlowBuild ? 20 : 27}, true});
  const Document ordered = run_shuffled({}, 1, 100'000, planner, sweep_worker());
  for (const auto& [k, h] : ordered.column("exact")) CHECK(h == published_h(k));
  CHECK(std::ssize(stored_checked(ordered, "exact")) == (kSlowBuild ? 20 : 27));
  CHECK((settled_datasets(run_shuffled({}, 300, 90, planner, sweep_worker())) ==
         settled_datasets(ordered)));
}

TEST_CASE("nor when the scout misses the longest covering", "[jobs.exact]") {
  for (Int k = 1; k <= (kSlowBuild ? 20 : 26); ++k) {
    const Covering alone = climbed(k, 1);
    CAPTURE(k);
    CHECK(2 * alone.length + 2 == published_h(k));
    CHECK(climbed(k, 30).residues == alone.residues);
  }
}

TEST_CASE("a k is marked checked only if the referee saw all of its proof", "[jobs.exact]") {
  const Samples samples{.kmin = 22, .kmax = 22};
  Document stopped;  // with all but the last unit of an unchecked run behind it
  const std::unique_ptr<JobPlan> plan = splitting_exact({samples, false})({});
  while (const std::optional<Message> unit = plan->next(0)) {
    plan->save(stopped = {});
    plan->merge(0, sweep_worker()(*unit));
  }
  Document unchecked;
  plan->save(unchecked);
  CHECK(stored_checked(unchecked, "exact").empty());

  for (const Document& before : {stopped, unchecked}) {
    std::set<Int> seen;  // the subtrees that the referee saw from their root, at the last length
    const Worker watched = [&](const Message& unit) {
      const auto batch = std::get<Batch>(decode<SweepUnit>(unit));
      const SweepResult result = compute_sweep_unit(batch);
      for (std::size_t i = 0; i < std::get<BatchResult>(result).size(); ++i) {
        const bool counts = batch.checked && batch.question.n == published_h(22) / 2;
        if (counts && batch.pieces[i].below.empty()) seen.insert(batch.pieces[i].subtree);
      }
      return encode(result);
    };
    const Document after = run_shuffled(before, 3, 11, splitting_exact({samples, true}), watched);
    CHECK(seen.size() == Question::at({22}, 0).subtrees().needed().size());
    CHECK(stored_checked(after, "exact") == std::set<Int>{22});
    CHECK(after.dataset("exact/residues") == unchecked.dataset("exact/residues"));
  }
}

TEST_CASE("a checkpoint with a search at a k that is not the run's is refused", "[jobs.exact]") {
  Document stopped;
  const std::unique_ptr<JobPlan> plan = splitting_exact({{22, 22}})({});
  plan->merge(0, sweep_worker()(plan->next(0).value()));
  plan->save(stopped);
  CHECK_NOTHROW(splitting_exact({{21, 23}})(stopped));
  CHECK_THROWS_AS(splitting_exact({{23, 23}})(stopped), InputError);
  CHECK_THROWS_AS(splitting_exact({{21, 21}})(stopped), InputError);
}

TEST_CASE("the finished subtrees of a stored ledger are not searched again", "[jobs.exact]") {
  const Int k = 24;
  const Document request = new_run("exact", {{"--kmin", "24"}, {"--kmax", "24"}});
  const Document whole = run_shuffled(request, 1, 100'000);
  StoredSearch stored{k, 0, {published_h(k) / 2 - 1, whole.dataset("exact/residues")}, Ledger(49)};
  for (Int unit = 0; unit < 49; ++unit) {
    if (unit != 8 && unit != 48) stored.ledger.finish(unit);
  }
  Document stopped = request;
  append_search(stopped.datasets[kSearchesPath], stored);

  std::set<Int> seen;
  const Worker watched = [&](const Message& unit) {
    const auto batch = std::get<Batch>(decode<SweepUnit>(unit));
    for (const Piece& piece : batch.pieces) {
      if (!batch.question.scouting && batch.question.n > stored.best.length)
        seen.insert(piece.subtree);
    }
    return sweep_worker()(unit);
  };
  const Planner planner = [&](const Document& from) { return exact_plan({{k, k}, false}, from); };
  CHECK(
      (settled_datasets(run_shuffled(stopped, 2, 3, planner, watched)) == settled_datasets(whole)));
  CHECK(seen == std::set<Int>{7, 47});
}

TEST_CASE("H(k) and its witnesses do not depend on the schedule or restarts", "[jobs.exact]") {
  const Planner planner = splitting_exact({{.kmin = 1, .kmax = kSlowBuild ? 14 : 25}, true, 'H'});
  const Document ordered = run_shuffled({}, 1, 100'000, planner, sweep_worker());
  for (const auto& [k, value] : ordered.column("any_exact")) CHECK(value == published_any(k));
  CHECK(std::ssize(stored_checked(ordered, "any_exact")) == (kSlowBuild ? 14 : 25));
  CHECK((settled_datasets(run_shuffled({}, 300, 90, planner, sweep_worker())) ==
         settled_datasets(ordered)));
}

TEST_CASE("a check that is added later and stopped at each step marks all records",
          "[jobs.exact]") {
  const Samples samples{.kmin = 14, .kmax = 14};
  const auto finished = [&](const Document& from, bool checked) {
    return run_shuffled(from, 1, 1, splitting_exact({samples, checked, 'H'}), sweep_worker());
  };
  const Document unchecked = finished({}, false);
  CHECK(unchecked.dataset("search_records/checked") == Record{0, 0});
  CHECK(finished(unchecked, true).dataset("search_records/checked") == Record{1, 1});
}

TEST_CASE("H(k) is stored only once the odd n are refuted, under the referee", "[jobs.exact]") {
  const Samples samples{.kmin = 20, .kmax = 20};
  const auto is_odd = [](const Message& unit) {
    return std::get<Batch>(decode<SweepUnit>(unit)).question.problem.parity == Parity::kOdd;
  };
  const std::unique_ptr<JobPlan> plan = exact_plan({samples, false, 'H'}, {});
  std::optional<Message> unit = plan->next(0);
  for (; unit && !is_odd(*unit); unit = plan->next(0)) plan->merge(0, sweep_worker()(*unit));
  REQUIRE(unit);
  Document stopped;
  plan->save(stopped);
  CHECK(stopped.column("any_exact").empty());

  for (const bool checked : {false, true}) {
    std::map<Parity, std::set<Int>> seen;
    const Worker watched = [&](const Message& message) {
      const auto batch = std::get<Batch>(decode<SweepUnit>(message));
      CHECK(batch.checked == checked);
      CHECK(batch.question.bound() == published_any(20));
      for (const Piece& piece : batch.pieces)
        seen[batch.question.problem.parity].insert(piece.subtree);
      return sweep_worker()(message);
    };
    const Planner planner = splitting_exact({samples, checked, 'H'});
    CHECK(run_shuffled(stopped, 3, 2, planner, watched).column("any_exact").at(20) == 174);
    CHECK(seen[Parity::kOdd].size() == 11);
    CHECK(seen[Parity::kEven].size() == (checked ? 15 : 0));
  }

  const Covering odd{174, Residues(20)};
  CHECK_THROWS_WITH(plan->merge(0, encode<SweepResult>(BatchResult{{odd, {}, 0}})),
                    says("H(20) is not attained by an even n"));
}

TEST_CASE("a checked run loses no work in a restart, with or without accounts", "[jobs.exact]") {
  for (const char function : {'h', 'H'}) {
    const Planner planner = splitting_exact({{.kmin = 20, .kmax = 20}, true, function});
    const Planner without_accounts = [&](Document document) {
      document.datasets.erase(kAccountsPath);
      return planner(document);
    };
    Int pieces = 0;
    const Worker counting = [&](const Message& unit) {
      REQUIRE(pieces < 10'000);  // a search that begins again at each restart never ends
      const SweepResult result = compute_sweep_unit(decode<SweepUnit>(unit));
      if (std::get<Batch>(decode<SweepUnit>(unit)).checked) {
        pieces += std::ssize(std::get<BatchResult>(result));
      }
      return encode(result);
    };
    const Document whole = run_shuffled({}, 1, 100'000, planner, counting);
    const Int needed = pieces;
    for (const Planner& restarted : {planner, without_accounts}) {
      pieces = 0;
      CHECK((settled_datasets(run_shuffled({}, 1, 1, restarted, counting)) ==
             settled_datasets(whole)));
      CHECK(pieces <= needed);  // fewer if its smaller batches waste less
    }
  }
}

TEST_CASE("a scout that overstates its covering gets no value stored", "[jobs.exact]") {
  const Worker boasting = [](const Message& unit) {
    auto results = std::get<BatchResult>(compute_sweep_unit(decode<SweepUnit>(unit)));
    if (auto& found = results.back().covering) found->length += 9;
    return encode<SweepResult>(results);
  };
  const Planner planner = splitting_exact({{.kmin = 15, .kmax = 15}, true});
  CHECK_THROWS_WITH(run_shuffled({}, 1, 100'000, planner, boasting), says("the witness at k = 15"));
}

TEST_CASE("a checked part stores no record of a subtree whose pieces were lost", "[jobs.exact]") {
  const Worker losing = [](const Message& unit) {
    auto results = std::get<BatchResult>(compute_sweep_unit(decode<SweepUnit>(unit)));
    for (PieceResult& result : results) result.rest.clear();
    return encode<SweepResult>(results);
  };
  const Planner planner = splitting_exact({{.kmin = 24, .kmax = 24}, true, 'h', {1, 2}});
  for (const Int patience : {1, 100'000}) {
    CHECK_THROWS_WITH(run_shuffled({}, 1, patience, planner, losing),
                      says("recorded as closed are open"));
  }
}

TEST_CASE("parts from a short covering end with the witness of one run", "[jobs.exact]") {
  const Int k = kSlowBuild ? 21 : 31;  // the scout misses the longest covering at the second
  for (const char function : {'h', 'H'}) {
    const ExactParameters whole{{.kmin = k, .kmax = k}, true, function};
    const Problem problem = Problem::of(function, k);
    const std::unique_ptr<JobPlan> plan = exact_plan(whole, {});
    const auto& divided = dynamic_cast<const DividedPlan&>(*plan);
    JoinedFindings joined;
    for (Int index = 1; index <= 5; ++index) {
      ExactParameters parameters = whole;
      parameters.part = {index, 5};
      const Climb climb(problem, FoundCovering{problem.covering(Residues(k - 1))}, parameters.part);
      Document stopped;  // at its very start, so that it takes no shipped covering
      Record& state = stopped.datasets[kSweepsPath] = {k, 1};
      climb.append_to(state);
      climb.append_sweep(state, climb.full_sweep());
      const Document done =
          run_shuffled(stopped, 3, 40, splitting_exact(parameters), sweep_worker());
      joined.add({{}, Findings::read(done, function)}, divided);
    }
    Document merged;
    joined.result(divided).findings.save(merged);
    CHECK(dynamic_cast<const DividedPlan&>(*exact_plan(whole, merged)).holes().empty());
    const auto ended = [&](const Document& from) {
      return settled_datasets(run_shuffled(from, 3, 40, splitting_exact(whole), sweep_worker()));
    };
    CHECK((ended(merged) == ended({})));
  }
}
