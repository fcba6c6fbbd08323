#include "jbound/tasks/exact/job.hpp"

#include "jbound/columns/checked.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/tasks/covering_plan.hpp"

namespace jbound {

JobKind ExactJob::kind() {
  constexpr const char* kName = "exact";
  DatasetNames datasets = column_datasets(kName);
  datasets.insert(datasets.end(), {kSweepsPath, kSearchesPath});
  return job_kind<ExactJob>(kName, "Compute h(k) itself, with a witness", datasets);
}

Options ExactParameters::options() {
  return joined(Samples::range_options(kMaxExactK), {kChecked});
}

ExactParameters ExactParameters::read(Settings& settings) {
  return {Samples::read(settings, kMaxExactK), settings.flag(kChecked)};
}

std::unique_ptr<JobPlan> ExactJob::plan(const Document& document) const {
  return exact_plan(parameters(), document);
}

std::string ExactJob::summary(const Document& document) const {
  return checked_summary(document, kExactColumn.name);
}

}  // namespace jbound
