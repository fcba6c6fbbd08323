#include "jbound/tasks/exact/job.hpp"

#include <cmath>

#include "jbound/covering/anneal.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/tasks/covering_plan.hpp"

namespace jbound {
namespace {

constexpr const char* kName = "exact";
constexpr const ColumnKind& kColumn = column_named("exact");

/// Checkpoints hold these numbers: 0 for the annealing, and s + 1 for subtree s.
ExactUnit unit_of(const CoveringPlan::Turn& turn) {
  if (turn.number == 0) return AnnealingUnit{turn.k};
  return SubtreeUnit{.k = turn.k, .subtree = turn.number - 1, .least_length = turn.least_length};
}

CoveringResult compute(const AnnealingUnit& unit) {
  const Int work = unit.k << std::min<Int>(19, 1 + unit.k / 3);
  return anneal_covering(Primes(unit.k), unit.k, 0, work);
}

CoveringResult compute(const SubtreeUnit& unit) {
  return longest_in_subtree(unit.k, unit.subtree, unit.least_length);
}

}  // namespace

JobKind ExactJob::kind() {
  return job_kind<ExactJob>(kName, "Compute h(k) itself, with a witness",
                            CoveringPlan::datasets(kName));
}

Options ExactParameters::options() {
  return Samples::range_options(kMaxExactK);
}

ExactParameters ExactParameters::read(Settings& settings) {
  return {Samples::read(settings, kMaxExactK)};
}

std::unique_ptr<JobPlan> ExactJob::plan(const Document& document) const {
  const CoveringPlan::Rules rules{
      .column = &kColumn,
      .unit_count = [](Int k) { return 1 + subtree_count(k); },
      .unit = [](const CoveringPlan::Turn& turn) { return encode(unit_of(turn)); },
      .first_unit_alone = true,
      .cost = [](double k) { return std::pow(1.5, k); },
      .unit_name = "subtrees"};
  return std::make_unique<CoveringPlan>(parameters().samples, rules, document);
}

Worker ExactJob::worker(TableMemory& /*memory*/) const {
  return worker_of<ExactUnit, CoveringResult>([](const ExactUnit& unit) {
    return std::visit([](const auto& held) { return compute(held); }, unit);
  });
}

void ExactJob::check(const Document& /*document*/, const VerifyOptions& /*options*/,
                     Verdict& verdict) const {
  verdict.trusted.emplace_back(
      "the search: a witness proves a lower bound, and verify does not re-prove maximality");
}

}  // namespace jbound
