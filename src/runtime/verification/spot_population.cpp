#include "spot_population.hpp"

#include <cmath>

#include "sweep/estimate.hpp"
#include "sweep/ranking.hpp"
#include "verify.hpp"

namespace jbound {
namespace {

/// What a value that has no record rests on: that each subtree that it needs is refuted.
ProofRecord claimed_record(const Problem& problem, const ColumnKind& column, Int value) {
  const Int n = problem.length_to_refute(value);
  const bool is_deep =
      column.proof.witnessed && problem.parity == Parity::kEven && n <= easy_length(problem.k);
  const Question question = is_deep ? Question::at(problem, n) : Question::proving(problem, value);
  ProofRecord record(question);
  for (const Int subtree : question.subtrees().needed()) {
    record.subtrees[subtree].length = std::max<Int>(1, question.n);
  }
  return record;
}

}  // namespace

Population::Population(const Document& document)
    : findings(Findings::read(document, searched_function(document))) {
  if (const ColumnKind* const column = searched_column(document)) {
    for (const auto& [k, value] : document.column(column->name)) {
      for (std::optional problem = column->problem(k); problem; problem = problem->sequel()) {
        if (findings.records.contains(*problem)) continue;
        unrecorded.insert(k);
        findings.records.emplace(*problem, claimed_record(*problem, *column, value));
      }
    }
  }
  for (const auto& [problem, record] : findings.records)
    add(record, unrecorded.contains(problem.k));
}

void Population::add(const ProofRecord& record, bool is_claimed) {
  if (record.version != kSearchVersion) other_version.insert(record.division.k());
  std::vector<double> guesses;
  for (Int subtree = 0; subtree < std::ssize(record.subtrees); ++subtree) {
    const SubtreeRecord& claim = record.subtrees[subtree];
    if (claim.length == 0) continue;
    if (!claim.has_tally() && guesses.empty()) {
      const Question question = record.asked_at(claim.length);
      const double whole = usual_seconds(question.problem, question.bound(), false) * 1e9;
      guesses = Ranking(question).shares;
      for (double& guess : guesses) guess = std::clamp(guess * whole / kRecordedWork, 1.0, 1e10);
      has_guesses = true;
    }
    const bool is_recorded = record.version == kSearchVersion && !is_claimed;
    untallied += is_recorded && !claim.has_tally() ? 1 : 0;
    spots.push_back({&record, subtree});
    work.push_back(claim.has_tally() ? claim.work : std::llround(guesses[subtree]));
  }
}

}  // namespace jbound
