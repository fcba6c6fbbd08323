#include "job.hpp"

#include <fmt/format.h>

#include "common/any_primes_option.hpp"
#include "common/scout_option.hpp"
#include "common/stored_search.hpp"
#include "cost.hpp"
#include "jbound/covering/exact.hpp"
#include "starts.hpp"

namespace jbound {
namespace {

const Option kAnyExact = any_primes_option("Compute H(k), the greatest g(n) for any k primes");
const Option kStartFrom{.name = "--from",
                        .value = "FILE",
                        .help = "Start from the coverings in this result file",
                        .names_input = true};

}  // namespace

JobKind ExactJob::kind() {
  constexpr const char* kName = "exact";
  DatasetNames datasets = column_datasets(kName);
  datasets.insert(datasets.end(), {kSearchesPath, kEstimatePath});
  JobKind kind =
      with_sweeps(job_kind<ExactJob>(kName, "Compute h(k) itself, with a witness", datasets));
  kind.timings.emplace_back(kEstimatePath);
  kind.estimates = true;
  return kind;
}

Options ExactParameters::options() {
  return joined(Samples::range_options(kMaxExactK),
                {kAnyExact, kChecked, kPart, kScout, kStartFrom});
}

ExactParameters ExactParameters::read(Settings& settings) {
  ExactParameters parameters{Samples::read(settings, kMaxExactK), settings.flag(kChecked),
                             settings.flag(kAnyExact) ? 'H' : 'h', read_part(settings),
                             settings.flag(kScout)};
  if (parameters.scout && !parameters.part.is_whole()) throw InputError("a scout has no parts");
  if (const std::vector<std::string> paths = settings.typed(kStartFrom); !paths.empty()) {
    parameters.given = given_coverings(paths.back(), parameters.function, parameters.samples.ks());
  }
  return parameters;
}

const ColumnKind& ExactParameters::column() const {
  return column_named(function == 'H' ? "any_exact" : "exact");
}

std::unique_ptr<JobPlan> ExactJob::plan(const Document& document) const {
  return exact_plan(parameters(), document);
}

std::string ExactJob::file_suffix() const {
  return parameters().scout ? "-scout" : SearchJob::file_suffix();
}

std::string ExactJob::summary(const Document& document) const {
  const ExactParameters& asked = parameters();
  if (!asked.scout && asked.part.is_whole()) return "";
  std::string text;
  for (const auto& [k, found] : Findings::read(document, asked.function).coverings) {
    text += fmt::format("{}({}) >= {}, by a covering\n", asked.function, k,
                        Problem{k}.value_of(found.covering.length));
  }
  return text + part_summary(asked.part, document, asked.function);
}

std::string ExactJob::estimate(Master& master, const Message& setup, bool quiet) const {
  const ExactParameters& asked = parameters();
  std::vector<Question> questions;
  for (const Int k : asked.samples.ks()) {
    const Problem problem = asked.column().problem(k);
    FoundCoverings best = asked.given;
    best.offer(k, shipped_covering(problem));
    questions.push_back(Question::at(problem, likely_length(problem, best.at(k))));
  }
  return estimates_text(master, setup, questions, asked.sweep_options(), quiet,
                        asked.scout ? kScoutingShare : 1);
}

}  // namespace jbound
