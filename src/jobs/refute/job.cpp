#include "job.hpp"

#include <fmt/format.h>

#include "columns/checked.hpp"
#include "common/any_primes_option.hpp"

namespace jbound {
namespace {

const Option kBoundOption{.name = "--bound",
                          .value = "M",
                          .least = 1,
                          .most = kMaxLength,
                          .help = "Prove h(k) <= M, or find a covering that shows h(k) > M",
                          .instead_of = "--effort"};

/// Beyond it some subtrees are very slow, even at a descent's first length.
constexpr Int kMaxAnyRefutedK = 170;
const Option kAnyRefuted =
    any_primes_option("Bound H(k), the greatest g(n) for any k primes; k <= 170");

const Option kEffortOption{
    .name = "--effort",
    .value = "E",
    .usual = 10,
    .least = 1,
    .most = 1'000'000'000,
    .help = "Pick an M that takes about E core-seconds to prove (default {usual})"};

}  // namespace

JobKind RefuteJob::kind() {
  constexpr const char* kName = "refute";
  DatasetNames datasets = column_datasets(kName);
  datasets.emplace_back(kSpentPath);
  JobKind kind = with_sweeps(
      job_kind<RefuteJob>(kName, "Prove upper bounds on h(k) by exhaustive search", datasets));
  kind.estimates = true;
  return kind;
}

Options RefuteParameters::options() {
  return joined(Samples::options(kMaxSearchK),
                {kAnyRefuted, kBoundOption, kEffortOption, kChecked, kPart});
}

RefuteParameters RefuteParameters::read(Settings& settings) {
  RefuteParameters parameters{.samples = Samples::read(settings, kMaxSearchK),
                              .function = function_by(settings, kAnyRefuted)};
  if (parameters.function == 'H') {
    require_range("with --any-primes, --kmax", parameters.samples.kmax, 1, kMaxAnyRefutedK);
  }
  const Document* const file = settings.file();
  if (settings.is_typed(kBoundOption) ||
      (file != nullptr && file->number(kBoundOption.attribute()) != 0)) {
    parameters.bound = settings.number(kBoundOption);
  } else {
    parameters.effort = settings.number(kEffortOption);
  }
  settings.stored_form().attributes[kBoundOption.attribute()] = parameters.bound;
  settings.stored_form().attributes[kEffortOption.attribute()] = parameters.effort;
  parameters.checked = settings.flag(kChecked);
  parameters.part = read_part(settings);
  if (!parameters.part.is_whole() && parameters.bound == 0) {
    throw InputError("--part needs --bound M, as parts that each picked a bound would not agree");
  }
  return parameters;
}

const ColumnKind& RefuteParameters::refuted_column() const {
  return column_named(function == 'H' ? "any_refutation" : "refutation");
}

std::unique_ptr<JobPlan> RefuteJob::plan(const Document& document) const {
  return refute_plan(parameters(), document);
}

std::string RefuteJob::summary(const Document& document) const {
  const auto ks_of = [&](const ColumnKind& column) {
    const std::vector<Int> ks = document.optional_dataset(std::string(column.name) + "/k");
    return ranges_text({ks.begin(), ks.end()});
  };
  std::string text;
  const Int bound = parameters().bound;
  const char function = parameters().function;
  const ColumnKind& refuted = parameters().refuted_column();
  const ColumnKind& covered = witnessed_lower(function);
  if (const std::string ks = ks_of(refuted); bound > 0 && !ks.empty()) {
    text += fmt::format("{}: {}(k) <= {} for k = {}\n", refuted.name, function, bound, ks);
  }
  if (const std::string ks = ks_of(covered); !ks.empty()) {
    text += fmt::format("{}: the search found a covering instead, so {}(k) > {} for k = {}\n",
                        covered.name, function, bound, ks);
  }
  return text + part_summary(parameters().part, document, function);
}

std::string RefuteJob::estimate(Master& master, const Message& setup, bool quiet) const {
  const RefuteParameters& asked = parameters();
  if (asked.bound == 0)
    throw InputError("--estimate needs --bound M; --effort sets the cost itself");
  std::vector<Question> questions;
  for (const Int k : asked.samples.ks()) {
    questions.push_back(Question::proving(Problem::of(asked.function, k), asked.bound));
  }
  return estimates_text(master, setup, questions, {asked.checked, 0, asked.part, asked.function},
                        quiet);
}

}  // namespace jbound
