// What `verify` makes of a table of gaps. Each witness becomes a pair of integers, which the
// referee checks from the definition. Each missing gap must have a record that leaves no subtree
// open.
#include <fmt/format.h>

#include "jbound/verify/referee.hpp"
#include "job.hpp"

namespace jbound {
namespace {

/// That two integers are consecutive among those coprime to P_k, for each k of a range.
struct PairClaim {
  std::string left;
  Int gap = 0;
  Int first_k = 0;
  Int last_k = 0;

  void serialize(auto& archive, unsigned) { carry(archive, left, gap, first_k, last_k); }
};

void claim_pairs(const GapTable& table, const VerifyOptions& options, Verdict& verdict) {
  Column all;
  for (const auto& [gap, witness] : table.witnesses) all[gap] = witness.k;
  if (all.empty()) return;
  const Column sample = sample_of(all, options);
  for (const auto& [gap, k] : sample) {
    const Int last_k = table.rows.empty() ? k : std::max(k, table.rows.rbegin()->first);
    const BigInt left = left_end(gap, table.witnesses.at(gap), last_k);
    verdict.claims.push_back(
        {.subject = kGapGroup,
         .content = encode(PairClaim{left.get_str(), gap, k, last_k}),
         .denial = fmt::format("gaps: the witness of the gap {} at k = {} is not sound", gap, k),
         .cost = gap * k});
  }
  verdict.checked.push_back(
      fmt::format("gaps: {} of {} witnesses, as pairs of integers, by gcds with the primorials",
                  sample.size(), all.size()));
  if (sample.size() == all.size()) return;
  verdict.trusted.push_back(fmt::format("gaps: the {} witnesses outside the sample (seed {})",
                                        all.size() - sample.size(), options.seed));
}

void check_missing(const GapRows& rows, const Findings& findings, Verdict& verdict) {
  Int proven = 0;
  for (const auto& [k, row] : rows) {
    const std::vector<Int> unproven = unproven_gaps(findings, k, row);
    for (const Int gap : unproven) {
      verdict.failures.push_back(
          fmt::format("gaps: the records at k = {} do not show that {} is missing", k, gap));
    }
    proven += std::ssize(row.missing) - std::ssize(unproven);
  }
  if (proven == 0) return;
  verdict.checked.push_back(fmt::format(
      "gaps: the records of {} missing gaps leave no subtree open, by the referee's account",
      proven));
}

}  // namespace

std::vector<Int> unproven_gaps(const Findings& findings, Int k, const GapRow& row) {
  const referee::Refuted shown = findings.shown_at('h', k);
  std::vector<Int> gaps = row.missing;
  std::erase_if(gaps, [&](Int gap) { return referee::is_missing(shown, k, gap); });
  return gaps;
}

void GapsJob::check(const Document& document, const VerifyOptions& options,
                    Verdict& verdict) const {
  const GapTable table = GapTable::read(document);
  claim_pairs(table, options, verdict);
  check_missing(table.rows, Findings::read(document, 'h'), verdict);
}

Judge GapsJob::judge(const std::string& subject) const {
  if (subject != kGapGroup) return ClimbingJob::judge(subject);
  return judge_of<PairClaim>([](const PairClaim& claim) {
    const BigInt left(claim.left);
    return referee::are_consecutive_coprimes(left, left + claim.gap, claim.first_k, claim.last_k);
  });
}

}  // namespace jbound
