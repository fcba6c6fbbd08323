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
  datasets.emplace_back(kSearchesPath);
  return with_climbs(job_kind<ExactJob>(kName, "Compute h(k) itself, with a witness", datasets));
}

JobKind with_climbs(JobKind kind) {
  kind.datasets.emplace_back(kEstimatePath);
  kind = with_sweeps(std::move(kind));
  kind.timings.emplace_back(kEstimatePath);
  kind.estimates = true;
  return kind;
}

Options ExactParameters::options() {
  return climbing_options({kAnyExact});
}

Options ExactParameters::climbing_options(const Options& further) {
  return joined(joined(Samples::range_options(kMaxExactK), further),
                {kChecked, kPart, kScout, kStartFrom});
}

ExactParameters ExactParameters::read(Settings& settings) {
  return read_for(function_by(settings, kAnyExact), settings);
}

ExactParameters ExactParameters::read_for(char function, Settings& settings) {
  ExactParameters parameters{Samples::read(settings, kMaxExactK), settings.flag(kChecked), function,
                             read_part(settings), settings.flag(kScout)};
  if (parameters.scout && !parameters.part.is_whole()) throw InputError("a scout has no parts");
  if (const std::optional<std::string> path = start_file(settings)) {
    parameters.given = given_coverings(*path, function, parameters.samples.ks());
  }
  return parameters;
}

std::optional<std::string> ExactParameters::start_file(Settings& settings) {
  const std::vector<std::string> paths = settings.typed(kStartFrom);
  return paths.empty() ? std::nullopt : std::optional(paths.back());
}

const ColumnKind& ExactParameters::column() const {
  return column_named(function == 'H' ? "any_exact" : "exact");
}

std::unique_ptr<JobPlan> ExactJob::plan(const Document& document) const {
  return exact_plan(parameters(), document);
}

std::string climbs_summary(const ExactParameters& asked, const Document& document) {
  if (!asked.scout && asked.part.is_whole()) return "";
  std::string text;
  for (const auto& [k, found] : Findings::read(document, asked.function).coverings) {
    text += fmt::format("{}({}) >= {}, by a covering\n", asked.function, k,
                        Problem{k}.value_of(found.covering.length));
  }
  return text + part_summary(asked.part, document, asked.function);
}

std::string climbs_estimate(const ExactParameters& asked, double factor, Master& master,
                            const Message& setup, bool quiet) {
  std::vector<Question> questions;
  for (const Int k : asked.samples.ks()) {
    const Problem problem = asked.column().problem(k);
    FoundCoverings best = asked.given;
    best.offer(k, shipped_covering(problem));
    questions.push_back(Question::at(problem, likely_length(problem, best.at(k))));
  }
  return estimates_text(master, setup, questions, asked.sweep_options(), quiet,
                        factor * (asked.scout ? kScoutingShare : 1));
}

}  // namespace jbound
