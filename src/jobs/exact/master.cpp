// The master of "exact": a Climb for each k that has no value, or whose value is yet to be checked.
#include <fmt/format.h>

#include <cmath>

#include "climb.hpp"
#include "columns/witnesses.hpp"
#include "job.hpp"
#include "old_files/exact_ledgers.hpp"
#include "sweep/estimate.hpp"

namespace jbound {
namespace {

/// A run to a lower k takes a few core-minutes at most, and gets no estimate.
bool is_worth_estimating(const Problem& problem) {
  return problem.k >= (problem.has_choice() ? 50 : 54);
}

/// For progress and the estimate only: h(k) is near k ln^2 k, and the cost grows about so.
/// H(k) is about 2% more.
Int likely_length(const Problem& problem) {
  const auto x = static_cast<double>(problem.k);
  return std::llround(x * std::log(x) * std::log(x) * (problem.has_choice() ? 0.51 : 0.5));
}

double relative_cost(Int k) {
  return std::pow(1.4, static_cast<double>(k));
}

class ExactPlan final : public SearchPlan {
 public:
  ExactPlan(const ExactParameters& parameters, const Document& document, Int budget)
      : SearchPlan(parameters.column(), parameters.samples, {parameters.checked, budget}, document),
        witnesses_(stored_witnesses(document, column_)),
        ledgers_(document, column_.problem(ks_.back()), parameters.checked) {
    for (const Int k : ks_) {
      if (!values_.contains(k) || awaits_check(k)) sweeps_.add(last_ = k);
    }
    restore_searches(document, [&](RecordReader& reader, Int k, bool was_checked) {
      const Climb climb(column_.problem(k), reader);
      Sweep sweep = climb.read_sweep(reader);
      const bool counts = sweeps_.admits(sweep, was_checked, climb.refuted_before(sweep));
      sweeps_.restore(counts ? std::move(sweep) : climb.full_sweep());
      climbs_.insert_or_assign(k, climb);
    });
    const Problem last = column_.problem(last_);
    if (is_worth_estimating(last)) sweeps_.ask_estimate(Question::at(last, length_for(last)));
  }

  void save(Document& document) const override {
    document.set_column(column_.name, values_);
    set_witnesses(document, column_, witnesses_);
    save_searches(document, [&](Record& state, const Sweep& sweep) {
      const Climb& climb = climbs_.at(sweep.question().k());
      climb.append_to(state);
      climb.append_sweep(state, sweep);
    });
    ledgers_.save(document);
  }

  [[nodiscard]] Status status() const override { return sweeps_.status(ks_, relative_cost); }
  [[nodiscard]] std::vector<std::string> groups() const override { return {column_.name}; }

  [[nodiscard]] std::vector<InterimBound> interim() const override {
    std::vector<InterimBound> bounds;
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      bounds.push_back({column_.function, false, k, climbs_.at(k).value()});
    }
    ledgers_.add_interim(bounds);
    return bounds;
  }

  std::string take_news() override {
    const std::optional<double> seconds = sweeps_.take_estimate();
    if (!seconds) return sweeps_.take_news();
    double left = 0;
    for (const Int k : ks_) left += (1 - sweeps_.share_of(k)) * relative_cost(k);
    return fmt::format(
        "estimate: about {} are left, from sampled subtrees at k = {}; it may be off by a factor "
        "of 3 or more",
        core_hours_text(*seconds * left / relative_cost(last_)), last_);
  }

 private:
  /// The best guess at the length that it will refute.
  [[nodiscard]] Int length_for(const Problem& problem) const {
    if (values_.contains(problem.k)) return problem.covering(witnesses_.at(problem.k)).length + 1;
    const auto begun = sweeps_.under_way().find(problem.k);
    if (begun == sweeps_.under_way().end()) return likely_length(problem);
    const Question& question = begun->second.question();
    return question.scouting ? std::max(question.n, likely_length(problem))
                             : problem.length_to_refute(question.bound());
  }

  Sweep begin(Int k) override {
    const Problem problem = column_.problem(k);
    const Climb climb =
        values_.contains(k) ? Climb(problem, problem.covering(witnesses_.at(k))) : Climb(problem);
    climbs_.insert_or_assign(k, climb);
    return climb.first_sweep();
  }

  bool follow(Sweep& sweep) override {
    const Int k = sweep.question().k();
    const bool was_scouting = sweep.question().scouting;
    Climb& climb = climbs_.at(k);
    bool finished = climb.follow(sweep);
    if (was_scouting && !sweep.question().scouting && ledgers_.pass_into(climb, sweep)) {
      finished = climb.follow(sweep);
    }
    withdraw_unless_equal(k, climb.value());
    if (finished) store(k, climb.value(), climb.longest().residues);
    return finished;
  }

  void withdraw_unless_equal(Int k, Int by_covering) {
    if (!values_.contains(k) || values_.at(k) == by_covering) return;
    withdrawals_.push_back(fmt::format(
        "the file says that {}({}) = {}, but {} gives {}", column_.function, k, values_.at(k),
        by_covering > values_.at(k) ? "a covering" : "its witness", by_covering));
    values_.erase(k);
    witnesses_.erase(k);
  }

  void store(Int k, Int value, const Residues& witness) {
    if (!witness_judge(column_)(encode(ValueClaim{k, value, witness}))) {
      throw referee::Rejection(fmt::format("the witness at k = {} does not give {}", k, value));
    }
    store_value(k, value);
    witnesses_[k] = witness;
    ledgers_.drop(k);
  }

  Witnesses witnesses_;
  ExactLedgers ledgers_;
  std::map<Int, Climb> climbs_;  // for each k that was begun
  Int last_ = 0;                 // the greatest k that had work left at the start
};

}  // namespace

std::unique_ptr<JobPlan> exact_plan(const ExactParameters& parameters, const Document& document,
                                    Int budget) {
  return std::make_unique<ExactPlan>(parameters, document, budget);
}

}  // namespace jbound
