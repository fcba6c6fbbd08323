#include "job.hpp"

#include <fmt/format.h>

#include <numeric>

#include "common/any_primes_option.hpp"
#include "common/seed_option.hpp"
#include "common/stored_search.hpp"
#include "covering/anneal/any_cover.hpp"
#include "front/questions.hpp"
#include "jbound/covering/anneal.hpp"

namespace jbound {
namespace {

const Option kEffort{.name = "--effort",
                     .value = "E",
                     .usual = 4,
                     .least = 1,
                     .most = kMaxAttempts,
                     .help = "Attempts for each k (default {usual}); more is never worse"};

const Option kAnyCover =
    any_primes_option("Bound H(k), the greatest g(n) for any k primes; k <= 300");

/// Keeps a file under 250 MB. It allows every k to 10000.
constexpr Int kMaxResidues = 60'000'000;

}  // namespace

JobKind CoverJob::kind() {
  constexpr const char* kName = "cover";
  DatasetNames datasets = column_datasets(kName);
  datasets.emplace_back(kSearchesPath);
  return job_kind<CoverJob>(kName, "Find lower bounds on h(k), each with a witness", datasets);
}

Options CoverParameters::options() {
  return joined(Samples::options(kMaxCoverK), {kAnyCover, kEffort, kAttemptSeed});
}

CoverParameters CoverParameters::read(Settings& settings) {
  const CoverParameters parameters{.samples = Samples::read(settings, kMaxCoverK),
                                   .effort = settings.number(kEffort),
                                   .seed = settings.number(kAttemptSeed),
                                   .function = function_by(settings, kAnyCover)};
  if (parameters.function == 'H') {
    require_range("with --any-primes, --kmax", parameters.samples.kmax, 1, kMaxSearchK);
  }
  const std::vector<Int> ks = parameters.samples.ks();
  if (std::accumulate(ks.begin(), ks.end(), Int{0}) > kMaxResidues) {
    throw InputError(fmt::format("the witnesses would hold over {} residues; sample k with --kstep",
                                 kMaxResidues));
  }
  return parameters;
}

Worker CoverJob::worker(TableMemory& memory) const {
  const auto attempt = parameters().function == 'H' ? any_cover_attempt : cover_attempt;
  return worker_of<CoverUnit, Covering>(
      [attempt, primes = Primes(parameters().samples.kmax, memory), seed = parameters().seed](
          const CoverUnit& unit) { return attempt(primes, unit.k, seed, unit.attempt); });
}

void CoverJob::check(const Document& /*document*/, const VerifyOptions& /*options*/,
                     Verdict& verdict) const {
  verdict.trusted.emplace_back(
      "nothing else: a witness proves a lower bound, and claims no maximality");
}

}  // namespace jbound
