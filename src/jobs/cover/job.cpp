#include "jbound/tasks/cover/job.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numeric>

#include "jbound/covering/anneal.hpp"
#include "jbound/tasks/covering_plan.hpp"
#include "jbound/tasks/seed_option.hpp"

namespace jbound {
namespace {

constexpr const char* kName = "cover";
constexpr const ColumnKind& kColumn = column_named("lower");

const Option kEffort{.name = "--effort",
                     .value = "E",
                     .usual = 4,
                     .least = 1,
                     .most = 1'000'000,
                     .help = "Attempts for each k (default {usual}); more is never worse"};

/// Keeps a file under 250 MB. It allows every k to 10000.
constexpr Int kMaxResidues = 60'000'000;

}  // namespace

JobKind CoverJob::kind() {
  return job_kind<CoverJob>(kName, "Find lower bounds on h(k), each with a witness",
                            CoveringPlan::datasets(kName));
}

Options CoverParameters::options() {
  return joined(Samples::options(kMaxCoverK), {kEffort, kAttemptSeed});
}

CoverParameters CoverParameters::read(Settings& settings) {
  const CoverParameters parameters{.samples = Samples::read(settings, kMaxCoverK),
                                   .effort = settings.number(kEffort),
                                   .seed = settings.number(kAttemptSeed)};
  const std::vector<Int> ks = parameters.samples.ks();
  if (std::accumulate(ks.begin(), ks.end(), Int{0}) > kMaxResidues) {
    throw InputError(fmt::format("the witnesses would hold over {} residues; sample k with --kstep",
                                 kMaxResidues));
  }
  return parameters;
}

std::unique_ptr<JobPlan> CoverJob::plan(const Document& document) const {
  const CoveringPlan::Rules rules{
      .column = &kColumn,
      .unit_count = [effort = parameters().effort](Int) { return effort; },
      .unit =
          [](const CoveringPlan::Turn& turn) {
            return encode(CoverUnit{turn.k, turn.number});
          },
      .cost = [](double k) { return std::pow(1.1, std::min(k, 60.0)) + k / 3; },
      .unit_name = "attempts"};
  return std::make_unique<CoveringPlan>(parameters().samples, rules, document);
}

Worker CoverJob::worker(TableMemory& memory) const {
  return worker_of<CoverUnit, CoveringResult>([primes = Primes(parameters().samples.kmax, memory),
                                               seed = parameters().seed](const CoverUnit& unit) {
    return cover_attempt(primes, unit.k, seed, unit.attempt);
  });
}

void CoverJob::check(const Document& /*document*/, const VerifyOptions& /*options*/,
                     Verdict& verdict) const {
  verdict.trusted.emplace_back(
      "nothing else: a witness proves a lower bound, and claims no maximality");
}

}  // namespace jbound
