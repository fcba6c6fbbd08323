// A claim about a column is [its index in kColumns, k, value, residue...].
#include "jbound/tasks/verify.hpp"

#include <fmt/format.h>

#include "jbound/store/table_file.hpp"
#include "jbound/store/witnesses.hpp"
#include "jbound/tasks/claims.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/tasks/verify_tables.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

/// Decides whether an upper bound at k is proven.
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

/// The classes cover value / 2 - 1 positions. Behind an exact value they cover no more.
bool witness_holds(const Message& claim, bool exact) {
  const Message residues(claim.begin() + 3, claim.end());
  const Int n = claim[2] / 2 - 1;
  return claim[2] % 2 == 0 && referee::covers(residues, n) &&
         !(exact && referee::covers(residues, n + 1));
}

void add_claims(const Document& document, Int index, const VerifyOptions& options,
                std::vector<Claim>& claims, Verdict& verdict) {
  const std::string name = kColumns[index];
  const Column all = document.column(name);
  const Column rows = sample_of(all, options.sample, options.seed);
  if (rows.empty()) return;
  Witnesses witnesses = has_witnesses(name) ? stored_witnesses(document, name) : Witnesses{};
  for (const auto& [k, value] : rows) {
    Message content = std::move(witnesses[k]);
    content.insert(content.begin(), {index, k, value});
    claims.push_back({fmt::format("{}: the value at k = {} is not proven", name, k), k, content});
  }
  verdict.checked.push_back(fmt::format(
      "{}: {} of {} {}, k = {} to {}, by {}", name, rows.size(), all.size(),
      has_witnesses(name) ? "witnesses" : "bounds", rows.begin()->first, rows.rbegin()->first,
      has_witnesses(name) ? "direct sieving"
                          : "a plain recursion with its own primes and whole-period tables"));
  if (rows.size() < all.size()) {
    verdict.trusted.push_back(fmt::format("{}: the {} outside the sample (seed {})", name,
                                          all.size() - rows.size(), options.seed));
  }
}

}  // namespace

Verdict verify_document(Master& master, const Document& document, const VerifyOptions& options) {
  const std::string& job = document.text("job");
  if (job == "tables") return verify_table_file(master, document, options);
  Verdict verdict;
  std::vector<Claim> claims;
  for (Int index = 0; index < std::ssize(kColumns); ++index) {
    if (document.has_column(kColumns[index])) add_claims(document, index, options, claims, verdict);
  }
  verify_tables_used(tables_used(document), options, verdict);
  if (job == "bounds") {
    verdict.trusted.emplace_back("the proofs of the two recursions, and the checker's own code");
    if (document.number("use_known") == 1) {
      verdict.trusted.emplace_back("the published h(k) for k <= 64, as the run had --use-known");
    }
  } else if (job == "exact") {
    verdict.trusted.emplace_back(
        "the search: a witness proves a lower bound, and verify does not re-prove maximality");
  } else {
    verdict.trusted.emplace_back(
        "nothing else: a witness proves a lower bound, and claims no maximality");
  }
  check_claims(master, document, claims, options.quiet, verdict.failures);
  return verdict;
}

Worker verify_worker(const Document& document, TableMemory& /*memory*/) {
  return claims_worker(
      [document, judges = std::map<std::string, Judge>{}](const Message& claim) mutable {
        if (claim[0] == kWindowClaim) return window_claim_holds(claim);
        const std::string column = kColumns[claim[0]];
        if (has_witnesses(column)) return witness_holds(claim, column == "exact");
        Judge& judge = judges[column];
        if (!judge) judge = make_judge(document, column);
        return judge(claim[1], claim[2]);
      });
}

}  // namespace jbound
