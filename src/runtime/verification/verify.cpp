#include "verify.hpp"

#include <fmt/format.h>

#include "columns/checked.hpp"
#include "columns/gap_table.hpp"
#include "columns/witnesses.hpp"
#include "jbound/verify/referee.hpp"
#include "run/job_list.hpp"
#include "run/typed.hpp"

namespace jbound {
namespace {

/// Whether anything but a search stands behind the values.
bool has_claims(const ColumnKind& column) {
  return column.proof.witnessed || !column.proof.searched;
}

void add_claims(const Document& document, const ColumnKind& column, const VerifyOptions& options,
                Verdict& verdict) {
  const Column all = document.column(column.name);
  const Column rows = sample_of(all, options);
  if (rows.empty() || !has_claims(column)) return;
  Witnesses witnesses = column.proof.witnessed ? stored_witnesses(document, column) : Witnesses{};
  for (const auto& [k, value] : rows) {
    verdict.claims.push_back({.subject = column.name,
                              .content = encode(ValueClaim{k, value, std::move(witnesses[k])}),
                              .denial = denial(column, k),
                              .cost = k});
  }
  verdict.checked.push_back(
      checked_text(column, rows, all, column.proof.items, column.proof.check));
  trust_the_rest(column, rows, all, options, verdict);
}

}  // namespace

std::string denial(const ColumnKind& column, Int k) {
  return fmt::format("{}: the value at k = {} is not proven", column.name, k);
}

std::string checked_text(const ColumnKind& column, const Column& rows, const Column& all,
                         const char* items, const std::string& check) {
  return fmt::format("{}: {} of {} {}, k = {} to {}, by {}", column.name, rows.size(), all.size(),
                     items, rows.begin()->first, rows.rbegin()->first, check);
}

void trust_the_rest(const ColumnKind& column, const Column& rows, const Column& all,
                    const VerifyOptions& options, Verdict& verdict) {
  if (rows.size() == all.size()) return;
  verdict.trusted.push_back(fmt::format("{}: the {} outside the sample (seed {})", column.name,
                                        all.size() - rows.size(), options.seed));
}

const ColumnKind* searched_column(const Document& document) {
  for (const ColumnKind* column : columns_in(document)) {
    if (column->proof.searched && !document.column(column->name).empty()) return column;
  }
  return nullptr;
}

/// The classes cover value / 2 - 1 positions. Behind an exact value they cover no more.
Judge witness_judge(const ColumnKind& column) {
  if (!column.proof.witnessed) throw no_judge(column.name);
  return judge_of<ValueClaim>([&column](const ValueClaim& claim) {
    const Problem problem = column.problem(claim.k);
    const auto covers = [&](Int n) { return is_covered(problem, claim.witness, n); };
    const Int n = claim.value / 2 - 1;  // a check does not take Problem's word for this
    return claim.value % 2 == 0 && covers(n) && !(column.side == Relation::kEqual && covers(n + 1));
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

void trust_searches(const Document& document, Verdict& verdict) {
  const ColumnKind* const column = searched_column(document);
  if (column == nullptr) return;
  const char* const more =
      GapTable::read(document).rows.empty() ? "" : ", or that a gap is missing,";
  const std::string gap =
      column->proof.witnessed
          ? "a witness proves a lower bound, and verify does not re-prove maximality"
          : fmt::format("verify does not re-prove the bounds under {}", column->name);
  verdict.trusted.push_back(fmt::format(
      "the search: {}{} without --full; the file says that the referee checked {} of {} values",
      gap, more, stored_checked(document, column->name).size(),
      document.column(column->name).size()));
}

}  // namespace jbound
