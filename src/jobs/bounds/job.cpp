#include "job.hpp"

#include <fmt/format.h>

#include "common/any_primes_option.hpp"
#include "jbound/bounds/search.hpp"
#include "text/text.hpp"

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

const Option kAnyUpper = any_primes_option("Bound H(k), the greatest g(n) for any k primes");

Methods read_methods(Settings& settings) {
  if (!settings.flag(kAnyUpper)) return Methods::read(settings, method_option());
  Methods methods = Methods::read(settings, method_option(MethodName::kBuchstab));
  if (methods.costello_watts) throw InputError("--any-primes goes only with --method buchstab");
  methods.function = 'H';
  return methods;
}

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

std::string BoundsJob::usual_column() const {
  const auto& buchstab = parameters().methods.buchstab;
  if (!buchstab || parameters().last_least_k < kAutoLeastK || buchstab->deep != built_in_tables()) {
    return "";
  }
  return column_of(parameters().methods.chosen().back()).name;
}

Options BoundsParameters::options() {
  return joined(Samples::options(kMaxK), {kAnyUpper, method_option(), kSearch, depth_option(),
                                          tables_option(), use_known_option()});
}

BoundsParameters BoundsParameters::read(Settings& settings) {
  const Samples samples = Samples::read(settings, kMaxK);
  return {.samples = samples,
          .last_least_k = read_last_least_k(settings, samples.kmax),
          .methods = read_methods(settings)};
}

}  // namespace jbound
