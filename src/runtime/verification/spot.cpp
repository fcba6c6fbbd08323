#include "spot.hpp"

#include <fmt/format.h>

#include <cmath>
#include <deque>

#include "run/job_list.hpp"
#include "spot_draw.hpp"
#include "sweep/estimate.hpp"
#include "sweep/sweep_plan.hpp"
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

/// One subtree that a file holds to be refuted.
struct Spot {
  const ProofRecord* record;
  Int subtree;

  [[nodiscard]] const SubtreeRecord& claim() const { return record->subtrees[subtree]; }
  [[nodiscard]] const Problem& problem() const { return record->division.problem; }
  [[nodiscard]] bool is_comparable() const {
    return claim().has_tally() && record->version == kSearchVersion;
  }
};

/// All that a file's searches rest on.
struct Population {
  explicit Population(const Document& document);
  void add(const ProofRecord& record);

  Findings findings;
  std::set<Int> unrecorded;     // the k with a value and no record
  std::set<Int> other_version;  // those with a record that cannot be compared
  std::vector<Spot> spots;
  std::vector<Int> work;  // of each, guessed where it has no tally
  bool has_guesses = false;
};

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
  for (const auto& [problem, record] : findings.records) add(record);
}

void Population::add(const ProofRecord& record) {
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
    spots.push_back({&record, subtree});
    work.push_back(claim.has_tally() ? claim.work : std::llround(guesses[subtree]));
  }
}

/// Searches the drawn subtrees: a sweep for those of one record and one length.
class SpotPlan final : public SweepPlan<Plan> {
 public:
  SpotPlan(const Population& population, const std::vector<Int>& drawn)
      : SweepPlan({.checked = true}) {
    std::map<std::pair<Problem, Int>, std::vector<Spot>> groups;
    for (const Int place : drawn) {
      const Spot& spot = population.spots[place];
      groups[{spot.problem(), spot.claim().length}].push_back(spot);
      work_[spot.problem().k] += population.work[place];
    }
    for (auto& [key, spots] : groups) waiting_[key.first.k].push_back(std::move(spots));
    for (const auto& [k, work] : work_) sweeps_.add(ks_.emplace_back(k));
  }

  [[nodiscard]] Status status() const {
    return {sweeps_.status(ks_).share, "searching subtrees again"};
  }

  std::vector<std::string> failures;
  Int refuted = 0;   ///< as the referee's account says
  Int compared = 0;  ///< with their records, and found the same

 private:
  [[nodiscard]] double likely_seconds(Int k) const override {
    return static_cast<double>(work_.at(k));
  }

  Sweep begin(Int k) override {
    const std::vector<Spot>& spots = waiting_.at(k).front();
    const ProofRecord& record = *spots.front().record;
    std::vector<Int> subtrees;
    subtrees.reserve(spots.size());
    for (const Spot& spot : spots) subtrees.push_back(spot.subtree);
    Sweep sweep(record.asked_at(spots.front().claim().length), subtrees);
    if (record.version == kSearchVersion) sweep.set_terms(record.budget, true);
    return sweep;
  }

  bool follow(Sweep& sweep) override {
    const Question& question = sweep.question();
    const Int k = question.k();
    if (const Covering* const found = sweep.covering()) {
      failures.push_back(fmt::format(
          "at k = {} a subtree that is said to be refuted at the length {} has a covering of {}", k,
          question.n, found->length));
    } else if (sweep.is_refuted()) {
      for (const Spot& spot : waiting_.at(k).front()) compare(spot, sweep);
    } else {
      return false;
    }
    waiting_.at(k).pop_front();
    if (waiting_.at(k).empty()) return true;
    sweep = begin(k);
    return false;
  }

  void compare(const Spot& spot, const Sweep& sweep) {
    const Int k = spot.problem().k;
    if (!sweeps_.audit().has_closed(sweep.question(), spot.subtree)) return;
    ++refuted;
    if (!spot.is_comparable()) return;
    if (sweep.record().subtrees[spot.subtree] == spot.claim()) {
      ++compared;
    } else {
      failures.push_back(fmt::format("at k = {} the record of subtree {} is not that of its search",
                                     k, spot.subtree));
    }
  }

  std::map<Int, std::deque<std::vector<Spot>>> waiting_;  // by k; the first is under way
  Column work_;                                           // by k
  std::vector<Int> ks_;
};

std::string percent_text(double share) {
  return share >= 1 ? "100%" : fmt::format("{:.2g}%", std::min(99.0, 100 * share));
}

void say_what_was_covered(const Population& population, const std::vector<Int>& drawn, Int compared,
                          Int seed, Verdict& verdict) {
  double all = 0;
  double covered = 0;
  for (const Int work : population.work) all += static_cast<double>(work);
  for (const Int place : drawn) covered += static_cast<double>(population.work[place]);
  const Int count = std::ssize(population.spots);
  verdict.checked.push_back(fmt::format(
      "{} of {} subtrees ({}), with {} of the proof's {} work, by a new search under the referee; "
      "{} were compared with their records",
      drawn.size(), count,
      percent_text(static_cast<double>(drawn.size()) / static_cast<double>(count)),
      percent_text(covered / all), population.has_guesses ? "guessed" : "recorded", compared));
  if (std::ssize(drawn) == count) return;
  verdict.trusted.push_back(fmt::format("the search: the {} subtrees outside the sample (seed {})",
                                        count - std::ssize(drawn), seed));
}

}  // namespace

void check_records(const JobFile& file, Verdict& verdict) {
  const char function = searched_function(file.document);
  const Findings findings = Findings::read(file.document, function);
  for (const Problem& problem : findings.altered) {
    verdict.failures.push_back(fmt::format("the record at k = {} has been altered", problem.k));
  }
  const ColumnKind* const column = searched_column(file.document);
  if (column == nullptr) return;
  Int proven = 0;
  for (const auto& [k, value] : file.document.column(column->name)) {
    const Problem problem = column->problem(k);
    if (!findings.records.contains(problem)) continue;
    if (referee::follows(findings.shown_at(function, k), problem.has_choice(), k, value)) {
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

void spot_check(Master& master, const JobFile& file, const VerifyOptions& options,
                Verdict& verdict) {
  const Population population(file.document);
  if (population.spots.empty()) {
    verdict.notes.emplace_back("it rests on no exhaustive search, so --spot has nothing to draw");
    return;
  }
  if (!population.unrecorded.empty()) {
    verdict.notes.push_back(
        fmt::format("it has no records for k = {}, so subtrees there are refuted afresh",
                    ranges_text(population.unrecorded)));
  }
  if (!population.other_version.empty()) {
    verdict.notes.push_back(fmt::format(
        "its records for k = {} are of another version of the search than this program's {}, so "
        "subtrees there are refuted afresh, and not compared",
        ranges_text(population.other_version), kSearchVersion));
  }
  const std::vector<Int> drawn = drawn_by_turns(population.work, options.spot, options.seed);
  SpotPlan plan(population, drawn);
  Progress progress(options.quiet, [&] { return plan.status(); });
  run_check(master, plan, setup_message(file.request, Duty::kCompute), progress);
  verdict.failures.insert(verdict.failures.end(), plan.failures.begin(), plan.failures.end());
  if (!plan.failures.empty()) return;
  if (plan.refuted != std::ssize(drawn)) {
    throw referee::Rejection("its account has a drawn subtree open");
  }
  say_what_was_covered(population, drawn, plan.compared, options.seed, verdict);
}

}  // namespace jbound
