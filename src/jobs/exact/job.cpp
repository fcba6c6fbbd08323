#include "job.hpp"

#include "common/any_primes_option.hpp"
#include "common/stored_search.hpp"
#include "jbound/covering/exact.hpp"

namespace jbound {
namespace {

const Option kAnyExact = any_primes_option("Compute H(k), the greatest g(n) for any k primes");

}  // namespace

JobKind ExactJob::kind() {
  constexpr const char* kName = "exact";
  DatasetNames datasets = column_datasets(kName);
  datasets.insert(datasets.end(), {kSweepsPath, kAccountsPath, kSearchesPath});
  return job_kind<ExactJob>(kName, "Compute h(k) itself, with a witness", datasets);
}

Options ExactParameters::options() {
  return joined(Samples::range_options(kMaxExactK), {kAnyExact, kChecked});
}

ExactParameters ExactParameters::read(Settings& settings) {
  return {Samples::read(settings, kMaxExactK), settings.flag(kChecked),
          settings.flag(kAnyExact) ? 'H' : 'h'};
}

const ColumnKind& ExactParameters::column() const {
  return column_named(function == 'H' ? "any_exact" : "exact");
}

std::unique_ptr<JobPlan> ExactJob::plan(const Document& document) const {
  return exact_plan(parameters(), document);
}

}  // namespace jbound
