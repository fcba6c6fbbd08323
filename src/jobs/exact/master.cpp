// The master of "exact": a Climb for each k that has no value, or whose value is yet to be checked.
#include <fmt/format.h>

#include <cmath>

#include "jbound/columns/checked.hpp"
#include "jbound/covering/any_exact.hpp"
#include "jbound/sweep/estimate.hpp"
#include "jbound/sweep/sweeps.hpp"
#include "jbound/tasks/exact/climb.hpp"
#include "jbound/tasks/exact/job.hpp"

namespace jbound {
namespace {

/// A run to a lower k takes a few core-minutes at most, and gets no estimate.
constexpr Int kFirstEstimatedK = 54;
constexpr Int kFirstEstimatedAnyK = 50;

/// For progress and the estimate only: h(k) is near k ln^2 k, and the cost grows about so.
/// H(k) is about 2% more.
Int likely_length(Int k, bool any_primes) {
  const auto x = static_cast<double>(k);
  return std::llround(x * std::log(x) * std::log(x) * (any_primes ? 0.51 : 0.5));
}

double relative_cost(Int k) {
  return std::pow(1.4, static_cast<double>(k));
}

class ExactPlan final : public PlanOf<SweepUnit, SweepResult>, Sweeps::Guide {
 public:
  ExactPlan(const ExactParameters& parameters, const Document& document, Int budget)
      : name_(parameters.column().name),
        any_primes_(parameters.any_primes),
        ks_(parameters.samples.ks()),
        column_(parameters.samples.stored_column(document, name_)),
        witnesses_(stored_witnesses(document, name_)),
        witness_primes_(stored_witness_primes(document, name_)),
        checked_(stored_checked(document, name_)),
        sweeps_(*this, {parameters.checked, budget}, document) {
    for (const Int k : ks_) {
      if (column_.contains(k) && (checked_.contains(k) || !parameters.checked)) continue;
      sweeps_.add(k);
      last_ = k;
    }
    const Record state = document.optional_dataset(kSweepsPath);
    for (RecordReader reader(state); !reader.done();) restore(reader);
    const auto unit_count = [](Int k) { return 1 + subtree_count(k); };
    for (StoredSearch& stored : stored_searches(document, ks_.back(), unit_count)) {
      if (any_primes_) throw InputError("it has a search for h(k) under way");
      if (!parameters.checked) ledgers_[stored.k] = std::move(stored);
    }
    if (last_ >= (any_primes_ ? kFirstEstimatedAnyK : kFirstEstimatedK)) {
      const Family family = any_primes_ ? Family::kEven : Family::kFirst;
      sweeps_.ask_estimate({last_, last_length(), exact_depth(last_, family), false, family});
    }
  }

  void save(Document& document) const override {
    document.set_column(name_, column_);
    set_witnesses(document, name_, witnesses_);
    if (any_primes_) set_witness_primes(document, name_, witness_primes_);
    set_checked(document, name_, checked_);
    Record& state = document.datasets[kSweepsPath];
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      state.insert(state.end(), {k, sweeps_.options().checked ? 1 : 0});
      climbs_.at(k).append_to(state);
      climbs_.at(k).append_sweep(state, sweep);
    }
    sweeps_.save_accounts(document);
    for (const auto& [k, stored] : ledgers_)
      append_search(document.datasets[kSearchesPath], stored);
  }

  [[nodiscard]] Status status() const override { return sweeps_.status(ks_, relative_cost); }
  [[nodiscard]] std::vector<std::string> groups() const override { return {name_}; }

  [[nodiscard]] CheckedNow checked() const override { return sweeps_.audit().checked(); }
  [[nodiscard]] std::vector<std::string> withdrawals() const override { return withdrawals_; }

  [[nodiscard]] std::vector<InterimBound> interim() const override {
    std::vector<InterimBound> bounds;
    const auto add = [&](Int k, const Covering& covering) {
      bounds.push_back({column_named(name_).function, false, k, 2 * covering.length + 2});
    };
    for (const auto& [k, sweep] : sweeps_.under_way()) add(k, climbs_.at(k).longest());
    for (const auto& [k, stored] : ledgers_) add(k, stored.best);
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
  std::optional<SweepUnit> next_unit() override { return sweeps_.next(); }
  void merge_result(const SweepUnit& unit, SweepResult result) override {
    sweeps_.merge(unit, result);
  }

  [[nodiscard]] Covering stored_witness(Int k) const {
    if (!any_primes_) return {covered_length(Primes(k), witnesses_.at(k)), witnesses_.at(k)};
    const Selection selection{witness_primes_.at(k), witnesses_.at(k)};
    return {covered_length(selection), residues_of(selection)};
  }

  /// The best guess at the length that the last k will refute.
  [[nodiscard]] Int last_length() const {
    if (column_.contains(last_)) return stored_witness(last_).length + 1;
    const auto begun = sweeps_.under_way().find(last_);
    const Int likely = likely_length(last_, any_primes_);
    if (begun == sweeps_.under_way().end()) return likely;
    const Question& question = begun->second.question();
    return question.scouting ? std::max(question.n, likely) : question.bound() / 2;
  }

  Sweep begin(Int k) override {
    const Climb climb =
        column_.contains(k) ? Climb(k, any_primes_, stored_witness(k)) : Climb(k, any_primes_);
    climbs_.insert_or_assign(k, climb);
    return climb.first_sweep();
  }

  bool follow(Sweep& sweep) override {
    const Int k = sweep.question().k;
    const bool was_scouting = sweep.question().scouting;
    Climb& climb = climbs_.at(k);
    bool finished = climb.follow(sweep);
    if (was_scouting && !sweep.question().scouting && ledgers_.contains(k)) {
      climb.take_over(ledgers_.extract(k).mapped(), sweep);
      finished = climb.follow(sweep);
    }
    withdraw_unless_equal(k, 2 * climb.longest().length + 2);
    if (finished) store(k, climb.longest());
    return finished;
  }

  void withdraw_unless_equal(Int k, Int by_covering) {
    if (!column_.contains(k) || column_.at(k) == by_covering) return;
    withdrawals_.push_back(fmt::format(
        "the file says that {}({}) = {}, but {} gives {}", column_named(name_).function, k,
        column_.at(k), by_covering > column_.at(k) ? "a covering" : "its witness", by_covering));
    column_.erase(k);
    witnesses_.erase(k);
    witness_primes_.erase(k);
  }

  void store(Int k, const Covering& witness) {
    const Int value = 2 * witness.length + 2;
    Selection selection = selection_of(witness.residues);
    const ValueClaim claim{k, value, selection.residues, selection.primes};
    if (std::ssize(claim.witness) != k - 1 || !witness_judge(column_named(name_))(encode(claim))) {
      throw referee::Rejection(fmt::format("the witness at k = {} does not give {}", k, value));
    }
    if (sweeps_.certify(any_primes_, k, value)) checked_.insert(k);
    column_[k] = value;
    witnesses_[k] = std::move(selection.residues);
    if (any_primes_) witness_primes_[k] = std::move(selection.primes);
    ledgers_.erase(k);
  }

  void restore(RecordReader& reader) {
    const Int k = require_range("an unfinished k", reader.number(), 1, ks_.back());
    const bool checked = reader.flag();
    const Climb climb(k, any_primes_, reader);
    Sweep sweep = climb.read_sweep(reader);
    const bool counts = sweeps_.admits(sweep, checked, climb.refuted_before(sweep));
    sweeps_.restore(counts ? std::move(sweep) : climb.full_sweep());
    climbs_.insert_or_assign(k, climb);
  }

  std::string name_;  // of the column
  bool any_primes_;
  std::vector<Int> ks_;
  Column column_;
  Witnesses witnesses_;
  Witnesses witness_primes_;
  std::set<Int> checked_;
  Sweeps sweeps_;
  std::map<Int, Climb> climbs_;          // for each k that was begun
  std::map<Int, StoredSearch> ledgers_;  // from a checkpoint; each waits for its k to be scouted
  Int last_ = 0;                         // the greatest k that had work left at the start
  std::vector<std::string> withdrawals_;
};

}  // namespace

std::unique_ptr<JobPlan> exact_plan(const ExactParameters& parameters, const Document& document,
                                    Int budget) {
  return std::make_unique<ExactPlan>(parameters, document, budget);
}

}  // namespace jbound
