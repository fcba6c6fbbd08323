#include "master.hpp"

#include <fmt/format.h>

#include <cmath>

#include "cost.hpp"
#include "starts.hpp"
#include "sweep/estimate.hpp"

namespace jbound {

ExactPlan::ExactPlan(const ExactParameters& parameters, const Document& document, Int budget)
    : SearchPlan(parameters.column(), parameters.samples, parameters.sweep_options(budget),
                 document),
      only_scouts_(parameters.scout),
      witnesses_(stored_witnesses(document, column_)),
      ledgers_(document, column_.problem(ks_.back()), parameters.checked) {
  for (const auto& [k, found] : parameters.given) {
    if (!values_.contains(k)) coverings().offer(k, found);
  }
}

void ExactPlan::start(const Document& document) {
  take_up(document, std::bind_front(&ExactPlan::restore, this));
  for (const Int k : ks_) {
    if (sweeps_.awaits(k)) last_ = k;
  }
  read_estimate(document);
}

void ExactPlan::save(Document& document) const {
  document.set_column(column_.name, values_);
  set_witnesses(document, column_, witnesses_);
  save_marks(document);
  sweeps_.save(document, std::bind_front(&ExactPlan::append_state, this));
  ledgers_.save(document);
  if (estimate_ && sweeps_.awaits(last_)) {
    document.datasets[kEstimatePath] = {last_, std::llround(std::min(*estimate_, 1e15))};
  }
}

std::vector<std::string> ExactPlan::groups() const {
  return {column_.name, kRecordsGroup};
}

std::vector<InterimBound> ExactPlan::interim() const {
  std::vector<InterimBound> bounds;
  for (const auto& [k, found] : sweeps_.findings().coverings) {
    bounds.push_back({column_.function, false, k, Problem{k}.value_of(found.covering.length)});
  }
  ledgers_.add_interim(bounds);
  return bounds;
}

Findings ExactPlan::offer() const {
  Findings findings = SearchPlan::offer();
  for (const auto& [k, witness] : witnesses_) findings.coverings.offer(k, best_at(k));
  return findings;
}

/// A merge refutes the odd n itself, unless it has a record that will do.
bool ExactPlan::needs_checked(const Problem& problem, const FoundCoverings& /*found*/) const {
  return problem.parity == Parity::kEven;
}

std::string ExactPlan::take_news() {
  if (const std::optional<double> seconds = sweeps_.take_estimate()) {
    estimate_ = seconds;
    return fmt::format(
        "estimate: about {} are left, from sampled subtrees at k = {}; it may be off by a factor "
        "of 3 or more",
        core_hours_text(status().time.value_or(CoreTime{}).left), last_);
  }
  return advice_.empty() ? sweeps_.take_news() : std::exchange(advice_, "");
}

std::optional<FoundCovering> ExactPlan::held_at(Int k) const {
  if (witnesses_.contains(k)) return {{column_.problem(k).covering(witnesses_.at(k)), true}};
  const FoundCoverings& found = sweeps_.findings().coverings;
  return found.contains(k) ? std::optional(found.at(k)) : std::nullopt;
}

FoundCovering ExactPlan::best_at(Int k) const {
  const std::optional<FoundCovering> held = held_at(k);
  if (held && values_.contains(k)) return *held;
  const FoundCovering shipped = shipped_covering(column_.problem(k));
  return held && !shipped.is_better_than(*held) ? *held : shipped;
}

bool ExactPlan::needs_search(Int k) const {
  return !values_.contains(k) || awaits_check(k);
}

bool ExactPlan::has_done_share(Int k) const {
  const std::optional<FoundCovering> held = held_at(k);
  if (!held || values_.contains(k)) return false;
  return only_scouts_ ? held->is_witness : SearchPlan::has_done_share(k);
}

std::vector<Question> ExactPlan::divided_at(Int k) const {
  const std::optional<FoundCovering> held = held_at(k);
  return {Question::at(column_.problem(k), held ? held->covering.length + 1 : 1)};
}

double ExactPlan::likely_seconds(Int k) const {
  const auto usual = [&](Int at) { return usual_seconds(column_.problem(at), options().checked); };
  const double scale = estimate_ ? *estimate_ / usual(last_) : 1;
  const double nearness = std::pow(0.8, static_cast<double>(std::abs(last_ - k)));
  return usual(k) * std::pow(scale, nearness) * (only_scouts_ ? kScoutingShare : 1);
}

void ExactPlan::read_estimate(const Document& document) {
  const Record stored = document.optional_dataset(kEstimatePath);
  if (stored.size() == 2 && stored[0] == last_ && stored[1] > 0) estimate_ = stored[1];
  if (last_ == 0 || !is_worth_estimating(column_.problem(last_), options().part)) return;
  if (sweeps_.has_refuted_part(divided_at(last_).front())) return;  // as in a merge
  sweeps_.ask_estimate([this] {
    const Problem last = column_.problem(last_);
    return Question::at(last, likely_length(last, best_at(last_)));
  });
}

void ExactPlan::append_state(Record& state, const Sweep& sweep) const {
  const Climb& climb = climbs_.at(sweep.question().k());
  climb.append_to(state);
  climb.append_sweep(state, sweep);
}

void ExactPlan::restore(RecordReader& reader, Int k, bool was_checked) {
  Climb climb(column_.problem(k), reader, options().part);
  Sweep sweep = climb.read_sweep(reader);
  if (only_scouts_ && !sweep.question().scouting) throw InputError("its search does not scout");
  const bool counts = sweeps_.admits(sweep, was_checked, climb.refuted_before(sweep));
  if (!counts) sweep = climb.full_sweep();
  note(climb, sweep);
  sweeps_.restore(std::move(sweep));
  climbs_.insert_or_assign(k, climb);
}

/// An undivided run takes no shipped covering, so that it finds each value by itself.
Sweep ExactPlan::begin(Int k) {
  const Problem problem = column_.problem(k);
  const bool is_part = !options().part.is_whole();
  const std::optional<FoundCovering> start = is_part ? best_at(k) : held_at(k);
  const bool scouts = only_scouts_ || (!is_part && !(start && start->is_witness));
  const Climb climb = scouts ? Climb(problem) : Climb(problem, start.value(), options().part);
  if (is_part && !start.value().is_witness && is_worth_estimating(problem)) {
    advice_ = fmt::format(
        "no scout has found a covering for k = {}, and from a short one the parts cost several "
        "times as much; run --scout first, and give its file to each part with --from",
        k);
  }
  climbs_.insert_or_assign(k, climb);
  Sweep sweep = scouts ? climb.scouting_sweep() : climb.full_sweep();
  note(climb, sweep);
  return sweep;
}

/// Keeps its covering where a merge, or --from, can find it.
void ExactPlan::note(const Climb& climb, const Sweep& sweep) {
  const Int k = sweep.question().k();
  if (values_.contains(k)) return;
  coverings().offer(k, {climb.longest(), climb.has_witness() && !sweep.question().scouting});
}

bool ExactPlan::follow(Sweep& sweep) {
  const Int k = sweep.question().k();
  const bool was_scouting = sweep.question().scouting;
  if (!was_scouting && sweep.is_refuted()) sweeps_.keep(sweep);
  Climb& climb = climbs_.at(k);
  const bool finished = climb.follow(sweep);
  if (was_scouting && !sweep.question().scouting) {
    if (only_scouts_) {
      coverings()[k] = {climb.longest(), true};
      return conclude(climb, sweep);
    }
    ledgers_.pass_into(climb, sweep);
  }
  if (const auto held = coverings().find(k); held != coverings().end() && !finished) {
    if (!sweep.question().scouting) climb.raise(held->second.covering, sweep);
  }
  withdraw_unless_equal(k, climb.value());
  note(climb, sweep);
  return finished && conclude(climb, sweep);
}

bool ExactPlan::conclude(const Climb& climb, Sweep& sweep) {
  if (is_whole()) store(sweep.question().k(), climb.longest());
  return true;
}

void ExactPlan::take_out(Int k, std::string why) {
  withdraw(k, std::move(why));
  witnesses_.erase(k);
}

void ExactPlan::withdraw_unless_equal(Int k, Int by_covering) {
  if (!values_.contains(k) || values_.at(k) == by_covering) return;
  take_out(k, fmt::format("the file says that {}({}) = {}, but {} gives {}", column_.function, k,
                          values_.at(k), by_covering > values_.at(k) ? "a covering" : "its witness",
                          by_covering));
}

void ExactPlan::store(Int k, const Covering& longest) {
  const Int value = column_.problem(k).value_of(longest.length);
  const Residues& witness = longest.residues;
  if (!witness_judge(column_)(encode(ValueClaim{k, value, witness}))) {
    throw referee::Rejection(fmt::format("the witness at k = {} does not give {}", k, value));
  }
  store_value(k, value);
  witnesses_[k] = witness;
  ledgers_.drop(k);
}

std::unique_ptr<JobPlan> exact_plan(const ExactParameters& parameters, const Document& document,
                                    Int budget) {
  auto plan = std::make_unique<ExactPlan>(parameters, document, budget);
  plan->start(document);
  return plan;
}

}  // namespace jbound
