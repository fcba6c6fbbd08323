// A bound is proven if the referee's own recursion is positive at it.
#include <fmt/format.h>

#include "jbound/arith/published.hpp"
#include "jbound/tasks/bounds/job.hpp"
#include "jbound/tasks/tables/trust.hpp"
#include "jbound/tasks/verify.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

Judge judge_by(const CostelloWattsOptions& options, Int kmax) {
  return judge_of<ValueClaim>(
      [method = referee::CostelloWatts(kmax, options.depth, options.use_known)](
          const ValueClaim& claim) mutable { return method.phi_low(claim.value, claim.k) > 0; });
}

Judge judge_by(const BuchstabOptions& options, Int kmax) {
  referee::Buchstab method(kmax, options.depth, options.use_known, options.closure, options.deep);
  return judge_of<ValueClaim>([method = std::move(method)](const ValueClaim& claim) {
    return method.lower(claim.value / 2, claim.k) > 0;
  });
}

}  // namespace

Judge BoundsJob::judge(const std::string& subject) const {
  const Methods& methods = parameters().methods;
  const Int kmax = parameters().samples.kmax;
  if (methods.costello_watts && subject == column_of(MethodName::kCostelloWatts).name) {
    return judge_by(*methods.costello_watts, kmax);
  }
  if (methods.buchstab && subject == column_of(MethodName::kBuchstab).name) {
    return judge_by(*methods.buchstab, kmax);
  }
  throw no_judge(subject);
}

void BoundsJob::check(const Document& /*document*/, const VerifyOptions& options,
                      Verdict& verdict) const {
  const Methods& methods = parameters().methods;
  if (methods.buchstab) check_tables(methods.buchstab->deep, options, verdict);
  verdict.trusted.emplace_back("the proofs of the two recursions, and the checker's own code");
  if (methods.use_known()) {
    verdict.trusted.push_back(
        fmt::format("the published h(k) for k <= {}, as the run had --use-known", kPublishedCount));
  }
}

}  // namespace jbound
