// The master of "gaps". At each k in turn it climbs to h(k), and then goes up through the shorter
// gaps that no earlier k has. It scouts for each, and where that fails a full sweep finds the first
// covering in order, or refutes it. A part scouts too, unless it is given what a scout has found.
//
// It keeps no place in that order: the next sweep follows from the findings and the accounts.
#include "exact/master.hpp"

#include <fmt/format.h>

#include "jbound/verify/referee.hpp"
#include "job.hpp"

namespace jbound {
namespace {

void certify_witness(Int gap, const GapWitness& witness) {
  const BigInt left = left_end(gap, witness, witness.k);
  if (referee::are_consecutive_coprimes(left, left + gap, witness.k, witness.k)) return;
  throw referee::Rejection(
      fmt::format("the witness at k = {} does not give the gap {}", witness.k, gap));
}

class GapsPlan final : public ExactPlan {
 public:
  GapsPlan(const GapsParameters& parameters, const Document& document, Int budget)
      : ExactPlan(parameters, document, budget), table_(GapTable::read(document)) {
    if (table_.rows.size() != values_.size()) throw InputError("it has no table of gaps");
    for (const auto& [problem, found] : parameters.given_gaps) {
      if (!std::ranges::binary_search(ks_, problem.k) || values_.contains(problem.k)) continue;
      finds().offer(problem, found);
    }
  }

  void save(Document& document) const override {
    ExactPlan::save(document);
    table().save(document);
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    return {column_.name, kGapGroup, kRecordsGroup};
  }

  [[nodiscard]] Findings offer() const override {
    Findings findings = ExactPlan::offer();
    for (const auto& [k, row] : table_.rows) {
      if (unproven_gaps(findings, k, row).empty()) continue;
      throw InputError(fmt::format("it has no records that prove its missing gaps at k = {}", k));
    }
    for (const auto& [problem, found] : finds_in(table_)) findings.gap_finds.offer(problem, found);
    return findings;
  }

 private:
  GapFinds& finds() { return sweeps_.findings().gap_finds; }
  [[nodiscard]] const GapFinds& finds() const { return sweeps_.findings().gap_finds; }

  /// With a row for each value.
  [[nodiscard]] GapTable table() const {
    GapTable table{.witnesses = table_.witnesses};
    for (const auto& [k, longest] : values_) table.rows[k] = table.row_at(k, longest);
    return table;
  }

  // What is left to do at a k.

  /// Those below the longest covering that neither the table nor the finds show to occur at k. With
  /// `wants_witness`, a find counts only if an undivided run would keep it.
  [[nodiscard]] std::vector<Int> doubtful_gaps(Int k, bool wants_witness) const {
    const std::optional<FoundCovering> longest = held_at(k);
    if (!longest) return {};
    std::vector<Int> gaps = table_.row_at(k, Problem{k}.value_of(longest->covering.length)).missing;
    for (const auto& [problem, found] : finds()) {
      if (problem.k > k) break;
      if (found && (found->is_witness || !wants_witness)) std::erase(gaps, problem.gap);
    }
    return gaps;
  }

  [[nodiscard]] bool has_climbed(Int k) const {
    const std::optional<FoundCovering> longest = held_at(k);
    if (!longest || (options().part.is_whole() && !longest->is_witness)) return false;
    return only_scouts() || sweeps_.has_refuted(ExactPlan::divided_at(k).front());
  }

  /// After the climb. None if all is settled.
  [[nodiscard]] std::optional<Question> next_question(Int k) const {
    for (const Int gap : doubtful_gaps(k, is_whole())) {
      const Question question = Question::of_gap(k, gap);
      const bool is_scouted = values_.contains(k) || finds().contains(question.problem);
      if (!is_scouted) return Question::of_gap(k, gap, true);
      if (!only_scouts() && !sweeps_.has_refuted(question)) return question;
    }
    return std::nullopt;
  }

  /// All parts scout alike.
  [[nodiscard]] Part part_for(bool scouting) const { return scouting ? Part{} : options().part; }

  [[nodiscard]] bool has_done_share(Int k) const override {
    return !is_whole() && has_climbed(k) && !next_question(k);
  }

  [[nodiscard]] std::vector<Question> divided_at(Int k) const override {
    std::vector<Question> questions = ExactPlan::divided_at(k);
    for (const Int gap : doubtful_gaps(k, false)) questions.push_back(Question::of_gap(k, gap));
    return questions;
  }

  // The sweeps.

  [[nodiscard]] bool goes_in_order() const override { return true; }

  /// Where all is settled already, the climb is over at once, and concludes.
  Sweep begin(Int k) override {
    const std::optional<Question> question = has_climbed(k) ? next_question(k) : std::nullopt;
    return question ? Sweep(*question, part_for(question->scouting)) : ExactPlan::begin(k);
  }

  bool conclude(const Climb& climb, Sweep& sweep) override {
    const Int k = sweep.question().k();
    if (is_whole() && !values_.contains(k)) coverings()[k] = {climb.longest(), true};
    return go_on(sweep);
  }

  bool follow(Sweep& sweep) override {
    certify_stored_witnesses();
    const Question& question = sweep.question();
    if (question.problem.gap == 0) return ExactPlan::follow(sweep);
    if (!sweep.has_first_covering() && !sweep.is_refuted()) return false;
    if (!question.scouting) sweeps_.keep(sweep);
    std::optional<FoundCovering> found;
    if (sweep.has_first_covering()) found = {*sweep.covering(), question.scouting || is_whole()};
    if (!values_.contains(question.k())) {
      finds().offer(question.problem, found);
    } else if (found) {
      correct(question.problem, found->covering);
    }
    return go_on(sweep);
  }

  /// As follow(), for a sweep that is over.
  bool go_on(Sweep& sweep) {
    const Int k = sweep.question().k();
    if (!has_climbed(k) || next_question(k)) {
      sweep = begin(k);
      return false;
    }
    if (is_whole()) store_row(k);
    return true;
  }

  // The results.

  /// Once, and only in a run that searches: each row that it stores rests on them.
  void certify_stored_witnesses() {
    if (std::exchange(are_stored_certified_, true)) return;
    for (const auto& [gap, witness] : table_.witnesses) certify_witness(gap, witness);
  }

  void add_witness(const Problem& problem, const Covering& covering) {
    const GapWitness witness{problem.k, covering.residues};
    certify_witness(problem.gap, witness);
    table_.offer(problem.gap, witness);
    std::erase_if(sweeps_.findings().records, [&](const auto& item) {
      return item.first.gap == problem.gap && item.first.k >= problem.k;
    });
  }

  void store_row(Int k) {
    const Covering longest = held_at(k).value().covering;
    const Int value = Problem{k}.value_of(longest.length);
    add_witness(Problem::of_gap(k, value), longest);
    for (const auto& [problem, found] : finds()) {
      if (problem.k == k && found) add_witness(problem, found->covering);
    }
    std::erase_if(finds(), [k](const auto& item) { return item.first.k == k; });
    for (const Int gap : table_.row_at(k, value).missing) {
      if (options().checked) sweeps_.audit().certify_missing(k, gap);
    }
    store(k, longest);
  }

  /// For a gap that the file holds to be missing. The later rows follow from the new witness.
  void correct(const Problem& problem, const Covering& covering) {
    add_witness(problem, covering);
    take_out(problem.k,
             fmt::format("the file says that the gap {} is missing at k = {}, but it occurs",
                         problem.gap, problem.k));
  }

  // The checkpoint: the gap, or 0 for the climb; then whether it is scouted for; then the sweep.

  void append_state(Record& state, const Sweep& sweep) const override {
    const Question& question = sweep.question();
    state.push_back(question.problem.gap);
    if (question.problem.gap == 0) return ExactPlan::append_state(state, sweep);
    state.push_back(question.scouting ? 1 : 0);
    sweep.append_to(state);
  }

  void restore(RecordReader& reader, Int k, bool was_checked) override {
    const Int gap = reader.number();
    if (gap == 0) return ExactPlan::restore(reader, k, was_checked);
    const bool scouting = reader.flag();
    Sweep sweep = Sweep::read(gap_problem(k, gap), 1, reader, part_for(scouting));
    if (sweep.question() != Question::of_gap(k, gap, scouting) || (only_scouts() && !scouting)) {
      throw InputError("its search is not for its gap");
    }
    const bool counts = sweeps_.admits(sweep, was_checked, std::nullopt);
    sweeps_.restore(counts ? std::move(sweep) : begin(k));
  }

  // Progress.

  [[nodiscard]] double likely_seconds(Int k) const override {
    return kCostOverClimb * ExactPlan::likely_seconds(k);
  }

  /// The last gaps below h(k) have nearly all the work that the climb leaves.
  [[nodiscard]] std::optional<double> share_at(const Sweep& sweep) const override {
    constexpr double kDearGaps = 12;
    const Question& question = sweep.question();
    const double done = question.scouting ? 0 : sweep.share_of_work();
    const std::optional<FoundCovering> longest = held_at(question.k());
    if (question.problem.gap == 0 || !longest) return done / kCostOverClimb;
    const double left = static_cast<double>(longest->covering.length - question.n) - done;
    return 1 - std::clamp(left / kDearGaps, 0.0, 1.0) * (1 - 1 / kCostOverClimb);
  }

  GapTable table_;  // its rows are those that the file had
  bool are_stored_certified_ = false;
};

}  // namespace

GapFinds finds_in(const GapTable& table) {
  GapFinds finds;
  for (const auto& [k, row] : table.rows) {
    for (const Int gap : row.missing) finds.offer(Problem::of_gap(k, gap), std::nullopt);
  }
  for (const auto& [gap, witness] : table.witnesses) {
    const Problem problem = Problem::of_gap(witness.k, gap);
    const Covering covering{problem.length_of(gap), witness.residues};
    if (!is_covered(problem, covering.residues, covering.length)) {
      throw InputError(fmt::format("its witness of the gap {} is not sound", gap));
    }
    finds.offer(problem, FoundCovering{covering, true});
  }
  return finds;
}

std::unique_ptr<JobPlan> gaps_plan(const GapsParameters& parameters, const Document& document,
                                   Int budget) {
  auto plan = std::make_unique<GapsPlan>(parameters, document, budget);
  plan->start(document);
  return plan;
}

}  // namespace jbound
