#include "job.hpp"

#include <fmt/format.h>

#include "common/any_primes_option.hpp"
#include "sweep/digest.hpp"

namespace jbound {
namespace {

const Option kAnyClaims = any_primes_option("The claims are about H(k)");
constexpr const char* kClaimsAttribute = "claims";

void set_claims(Document& document, const RecheckParameters& parameters) {
  document.set_column(kRecheckGroup, parameters.claims);
  for (const Problem& problem : parameters.gaps) {
    Record& numbers = document.datasets[kClaimedGapsPath];
    numbers.insert(numbers.end(), {problem.k, problem.gap});
  }
}

void read_claims(const Document& document, RecheckParameters& parameters) {
  parameters.claims = document.column(kRecheckGroup);
  for (const auto& [k, bound] : parameters.claims) require_range("a claim's k", k, 1, kMaxSearchK);
  const Record numbers = document.optional_dataset(kClaimedGapsPath);
  for (RecordReader reader(numbers); !reader.done();) {
    const Int k = reader.number();
    if (!parameters.claims.contains(k)) throw InputError("it has a gap at a k with no claim");
    parameters.gaps.insert(
        gap_problem(k, require_range("a missing gap", reader.number(), 4, kMaxGap)));
  }
}

}  // namespace

JobKind RecheckJob::kind() {
  DatasetNames datasets{kProvenPath, kClaimedGapsPath};
  for (const char* name : {"k", "bound"})
    datasets.push_back(fmt::format("{}/{}", kRecheckGroup, name));
  JobKind kind = with_sweeps(
      job_kind<RecheckJob>("recheck", "Prove another file's searched values again", datasets));
  kind.run_by = "verify FILE --full";
  return kind;
}

Options RecheckParameters::options() {
  return {kAnyClaims, kPart};
}

RecheckParameters RecheckParameters::read(Settings& settings) {
  RecheckParameters parameters{{}, function_by(settings, kAnyClaims), read_part(settings)};
  if (const Document* const file = settings.file()) read_claims(*file, parameters);
  set_claims(settings.stored_form(), parameters);
  settings.stored_form().attributes[kClaimsAttribute] = parameters.name();
  return parameters;
}

Request RecheckParameters::request(const JobKind& kind) const {
  Document form{
      {{kAnyClaims.attribute(), function == 'H' ? 1 : 0}, {kPart.attribute(), part.text()}}, {}};
  set_claims(form, *this);
  Settings settings = Settings::of_file(form);
  return {kind, settings};
}

std::string RecheckParameters::name(Int salt) const {
  Digest digest;
  digest.add(salt);
  digest.add(function);
  for (const auto& [k, bound] : claims) {
    digest.add(k);
    digest.add(bound);
  }
  for (const Problem& problem : gaps) {
    digest.add(-problem.k);
    digest.add(problem.gap);
  }
  return fmt::format("{:08x}", digest.value());
}

Rechecked Rechecked::read(const Document& document, const Column& claims) {
  const auto ks_of = [&](const char* name) {
    const Record ks = document.optional_dataset(name);
    if (!std::ranges::all_of(ks, [&](Int k) { return claims.contains(k); })) {
      throw InputError(fmt::format("/{} has a k with no claim", name));
    }
    return std::set<Int>(ks.begin(), ks.end());
  };
  return {ks_of(kProvenPath), ks_of(kFalseClaimsPath)};
}

void RecheckJob::check(const Document& /*document*/, const VerifyOptions& /*options*/,
                       Verdict& verdict) const {
  verdict.trusted.emplace_back("all that it says: it is the checkpoint of a check of another file");
}

std::string RecheckJob::summary(const Document& document) const {
  const auto& [claims, function, part, gaps] = parameters();
  const auto [proven, covered] = Rechecked::read(document, claims);
  std::string text = fmt::format(
      "It checks {} upper bounds on {}(k){}; `jbound verify FILE --full -o` with this file gives "
      "the "
      "verdict\n",
      claims.size(), function,
      gaps.empty() ? "" : fmt::format(" and {} missing gaps", gaps.size()));
  if (!proven.empty())
    text += fmt::format("the file says: proven for k = {}\n", ranges_text(proven));
  if (!covered.empty())
    text += fmt::format("the file says: FALSE for k = {}\n", ranges_text(covered));
  return text + part_summary(part, document, function);
}

}  // namespace jbound
