#include "jbound/tasks/bounds/job.hpp"

#include <fmt/format.h>

#include "jbound/bounds/search.hpp"
#include "jbound/options/text.hpp"

namespace jbound {
namespace {

constexpr const char* kName = "bounds";

enum class SearchName { kAuto, kLeast, kGrid };
constexpr Int kAutoLeastK = 10'000;

const Option kSearch{.name = "--search",
                     .value = "NAME",
                     .usual = "auto",
                     .words = {"auto", "least", "grid"},
                     .help = fmt::format("least (k <= {}), grid, or auto: least to {}, grid above",
                                         short_number(kMaxLeastK), short_number(kAutoLeastK))};

Int read_last_least_k(Settings& settings, Int kmax) {
  const auto search = settings.word<SearchName>(kSearch);
  if (search == SearchName::kAuto) return kAutoLeastK;
  if (search == SearchName::kGrid) return 0;
  return require_range("with --search least, --kmax", kmax, 1, kMaxLeastK);
}

}  // namespace

std::string least_state_path(MethodName method) {
  return fmt::format("state/{}", column_of(method).name);
}

JobKind BoundsJob::kind() {
  DatasetNames datasets = column_datasets(kName);
  datasets.emplace_back(kTablesUsedPath);
  for (const MethodName method : kMethodNames) datasets.push_back(least_state_path(method));
  return job_kind<BoundsJob>(kName, "With no command: upper bounds.", datasets);
}

Options BoundsParameters::options() {
  return joined(Samples::options(kMaxK),
                {method_option(), kSearch, depth_option(), tables_option(), use_known_option()});
}

BoundsParameters BoundsParameters::read(Settings& settings) {
  const Samples samples = Samples::read(settings, kMaxK);
  return {.samples = samples,
          .last_least_k = read_last_least_k(settings, samples.kmax),
          .methods = Methods::read(settings, method_option())};
}

}  // namespace jbound
