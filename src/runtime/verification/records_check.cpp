#include "records_check.hpp"

#include <fmt/format.h>

#include "sweep/findings.hpp"
#include "verify.hpp"

namespace jbound {
namespace {

void note_open_subtrees(const Findings& findings, Verdict& verdict) {
  Int open = 0;
  std::set<Int> ks;
  for (const auto& [problem, record] : findings.records) {
    const Int here = record.account().open_subtrees();
    if (here > 0) ks.insert(problem.k);
    open += here;
  }
  if (open == 0) return;
  verdict.notes.push_back(
      fmt::format("its records leave {} subtrees open at k = {}, and prove no bound there; --spot "
                  "draws from, and "
                  "counts, only those that are closed",
                  open, ranges_text(ks)));
}

}  // namespace

void check_records(const JobFile& file, Verdict& verdict) {
  const char function = searched_function(file.document);
  const Findings findings = Findings::read(file.document, function);
  for (const Problem& problem : findings.altered) {
    verdict.failures.push_back(fmt::format("the record at k = {} has been altered", problem.k));
  }
  note_open_subtrees(findings, verdict);
  const ColumnKind* const column = searched_column(file.document);
  if (column == nullptr) return;
  Int proven = 0;
  for (const auto& [k, value] : file.document.column(column->name)) {
    const Problem problem = column->problem(k);
    if (!findings.records.contains(problem)) continue;
    const referee::Refuted shown = findings.shown_at(function, k);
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
