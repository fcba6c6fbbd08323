#include "jbound/tasks/verify.hpp"

#include <fmt/core.h>

#include "jbound/store/table_file.hpp"
#include "jbound/tasks/claims.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/tasks/verify_tables.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

/// Decides whether a value at k is proven.
using Judge = std::function<bool(Int k, Int value)>;

Judge make_judge(const Document& document, const std::string& column) {
  const Int kmax = document.number("kmax");
  if (column == "costello_watts") {
    const CostelloWattsOptions options = costello_watts_options(document);
    referee::CostelloWatts method(kmax, options.depth, options.use_known);
    return [method = std::move(method)](Int k, Int m) mutable { return method.phi_low(m, k) > 0; };
  }
  const BuchstabOptions options = buchstab_options(document);
  referee::Buchstab method(kmax, options.depth, options.use_known, options.closure, options.deep);
  return [method = std::move(method)](Int k, Int m) { return method.lower(m / 2, k) > 0; };
}

void describe_bounds(const Document& document, const VerifyOptions& options, Verdict& verdict) {
  verdict.trusted.emplace_back("the proofs of the two recursions, and the checker's own code");
  verify_tables_used(tables_used(document), options, verdict);
  if (document.number("use_known") == 1) {
    verdict.trusted.emplace_back("the published h(k) for k <= 64, as the run had --use-known");
  }
}

}  // namespace

Verdict verify_document(Master& master, const Document& document, const VerifyOptions& options) {
  if (document.text("job") == "tables") return verify_table_file(master, document, options);
  Verdict verdict;
  std::vector<Claim> claims;
  for (Int index = 0; index < std::ssize(kColumns); ++index) {
    if (!document.has_column(kColumns[index])) continue;
    const Column all = document.column(kColumns[index]);
    const Column rows = options.sample > 0 ? sample_of(all, options.sample, options.seed) : all;
    for (const auto& [k, value] : rows) {
      claims.push_back({fmt::format("{}: the value at k = {} is not proven", kColumns[index], k),
                        k,
                        {index, k, value}});
    }
    if (rows.empty()) continue;
    verdict.checked.push_back(fmt::format(
        "{}: {} of {} bounds, k = {} to {}, by a plain recursion with its own primes and tables",
        kColumns[index], rows.size(), all.size(), rows.begin()->first, rows.rbegin()->first));
    if (rows.size() < all.size()) {
      verdict.trusted.push_back(fmt::format("{}: the {} outside the sample (seed {})",
                                            kColumns[index], all.size() - rows.size(),
                                            options.seed));
    }
  }
  describe_bounds(document, options, verdict);

  check_claims(master, document, claims, options.quiet, verdict.failures);
  return verdict;
}

Worker verify_worker(const Document& document, TableMemory& /*memory*/) {
  return claims_worker([document, judges = std::map<Int, Judge>{}](const Message& claim) mutable {
    if (claim[0] == kWindowClaim) return window_claim_holds(claim);
    Judge& judge = judges[claim[0]];
    if (!judge) judge = make_judge(document, kColumns[claim[0]]);
    return judge(claim[1], claim[2]);
  });
}

}  // namespace jbound
