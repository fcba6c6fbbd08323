#include "claims.hpp"

#include <fmt/format.h>

#include "common/any_primes_option.hpp"
#include "exact/starts.hpp"
#include "known/shipped.hpp"

namespace jbound {
namespace {

/// Beyond it, the subtrees that leave out the first primes can be far larger than any estimate.
constexpr Int kMaxAnyClaimedK = 150;

const Option kClaimedK{.name = "K",
                       .least = 1,
                       .most = kMaxSearchK,
                       .help = "The number of primes, up to {most}",
                       .required = true};
const Option kClaimedM{
    .name = "M", .least = 1, .most = kMaxLength, .help = "The bound", .required = true};
const Option kClaimOnGap{.name = "--gap",
                         .help = "Prove instead that M is no gap; K <= 100, M <= 4000",
                         .instead_of = "--any-primes"};
static_assert(kMaxExactK == 100 && kMaxGap == 4000 && kMaxAnyClaimedK == 150);

Option claim_on_any() {
  return any_primes_option("Prove H(K) <= M, for any K primes; K <= 150");
}

Option claimed_part() {
  Option part = kPart;
  part.help = "Prove only the cases of part I of N, which the problem file lists";
  return part;
}

}  // namespace

Options claim_options() {
  return {kClaimedK, kClaimedM, kClaimOnGap, claim_on_any(), claimed_part()};
}

certificate::Claim read_claim(Settings& settings) {
  const Int k = settings.number(kClaimedK);
  const Int value = settings.number(kClaimedM);
  Problem problem = Problem::of(function_by(settings, claim_on_any()), k);
  if (problem.has_choice()) require_range("with --any-primes, K", k, 1, kMaxAnyClaimedK);
  if (settings.flag(kClaimOnGap)) {
    require_range("with --gap, K", k, 1, kMaxExactK);
    problem = Problem::of_gap(k, require_range("with --gap, M", value, 2, kMaxGap));
    if (value % 2 != 0) {
      throw InputError(fmt::format("with --gap, M must be even, not {}: no gap is odd", value));
    }
  }
  const auto [part, parts] = read_part(settings);
  return {problem, value, part, parts, ample_length(problem)};
}

std::optional<certificate::Counterexample> shipped_counterexample(const certificate::Claim& claim) {
  const Problem& problem = claim.problem;
  if (problem.gap == 0) {
    const Covering covering = shipped_covering(problem).covering;
    if (problem.value_of(covering.length) <= claim.value) return std::nullopt;
    return {{problem, covering}};
  }
  for (const ResultFile& file : shipped_files()) {
    const GapTable table = GapTable::read(file.document);
    if (!table.occurs(problem.k, problem.gap)) continue;
    const GapWitness& witness = table.witnesses.at(problem.gap);
    return {{problem, problem.covering(carried_on(problem.gap, witness, problem.k))}};
  }
  return std::nullopt;
}

}  // namespace jbound
