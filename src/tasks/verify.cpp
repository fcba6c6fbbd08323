#include "jbound/tasks/verify.hpp"

#include <fmt/format.h>

#include "jbound/columns/witnesses.hpp"
#include "jbound/run/job_list.hpp"
#include "jbound/run/typed.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound {
namespace {

void add_claims(const Document& document, const ColumnKind& column, const VerifyOptions& options,
                Verdict& verdict) {
  const Column all = document.column(column.name);
  const Column rows = sample_of(all, options);
  if (rows.empty()) return;
  Witnesses witnesses;
  if (column.proof.witnessed) witnesses = stored_witnesses(document, column.name);
  for (const auto& [k, value] : rows) {
    verdict.claims.push_back(
        {.subject = column.name,
         .content = encode(ValueClaim{k, value, std::move(witnesses[k])}),
         .denial = fmt::format("{}: the value at k = {} is not proven", column.name, k),
         .cost = k});
  }
  verdict.checked.push_back(fmt::format(
      "{}: {} of {} {}, k = {} to {}, by {}", column.name, rows.size(), all.size(),
      column.proof.items, rows.begin()->first, rows.rbegin()->first, column.proof.check));
  if (rows.size() < all.size()) {
    verdict.trusted.push_back(fmt::format("{}: the {} outside the sample (seed {})", column.name,
                                          all.size() - rows.size(), options.seed));
  }
}

}  // namespace

/// The classes cover value / 2 - 1 positions. Behind an exact value they cover no more.
Judge witness_judge(const ColumnKind& column) {
  if (!column.proof.witnessed) throw no_judge(column.name);
  return judge_of<ValueClaim>([exact = column.side == Relation::kEqual](const ValueClaim& claim) {
    const Int n = claim.value / 2 - 1;
    return claim.value % 2 == 0 && referee::covers(claim.witness, n) &&
           !(exact && referee::covers(claim.witness, n + 1));
  });
}

Verdict verify_file(Master& master, const JobFile& file, const VerifyOptions& options) {
  Verdict verdict;
  for (const ColumnKind* column : columns_in(file.document)) {
    add_claims(file.document, *column, options, verdict);
  }
  file.request.job->check(file.document, options, verdict);
  decide_claims(master, setup_message(file.request, Duty::kJudge), options.quiet, verdict);
  return verdict;
}

}  // namespace jbound
