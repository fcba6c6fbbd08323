#include "records_check.hpp"

#include <fmt/format.h>

#include "sweep/findings.hpp"
#include "verify.hpp"

namespace jbound {
namespace {

/// What the referee's accounts of the records show, by k. It notes the subtrees that they leave
/// open.
std::map<Int, referee::Refuted> go_through_accounts(const Findings& findings, Verdict& verdict) {
  std::map<Int, referee::Refuted> shown;
  Int open = 0;
  std::set<Int> ks;
  for (const auto& [problem, record] : findings.records) {
    const referee::Account account = record.account();
    referee::conclude(account, shown[problem.k]);
    if (account.open_subtrees() > 0) ks.insert(problem.k);
    open += account.open_subtrees();
  }
  if (open > 0) {
    verdict.notes.push_back(
        fmt::format("its records leave {} subtrees open at k = {}, and prove no bound there; "
                    "--spot draws from, and counts, only those that are closed",
                    open, ranges_text(ks)));
  }
  return shown;
}

}  // namespace

void check_records(const JobFile& file, Verdict& verdict) {
  const Findings findings = Findings::read(file.document, searched_function(file.document));
  for (const Problem& problem : findings.altered) {
    verdict.failures.push_back(fmt::format("the record at k = {} has been altered", problem.k));
  }
  const std::map<Int, referee::Refuted> shown_by_k = go_through_accounts(findings, verdict);
  const ColumnKind* const column = searched_column(file.document);
  if (column == nullptr) return;
  Int proven = 0;
  for (const auto& [k, value] : file.document.column(column->name)) {
    const Problem problem = column->problem(k);
    if (!findings.records.contains(problem)) continue;
    const referee::Refuted& shown = shown_by_k.at(k);
    const bool refutes_witness =
        column->proof.witnessed &&
        referee::is_refuted(shown, {problem.has_choice(), k - 1}, value / 2 - 1);
    if (referee::follows(shown, problem.has_choice(), k, value) && !refutes_witness) {
      ++proven;
    } else {
      verdict.failures.push_back(
          fmt::format("{}: the records at k = {} do not add up to its value", column->name, k));
    }
  }
  if (proven == 0) return;
  verdict.checked.push_back(
      fmt::format("{}: the records of {} values leave no subtree open, by the referee's account",
                  column->name, proven));
}

}  // namespace jbound
