// The master of "refute". A k whose bound is given has one sweep, which ends when all is refuted or
// the first covering is known. With an effort, a Descent gives it one sweep after another.
#include <fmt/format.h>

#include "jbound/columns/checked.hpp"
#include "jbound/columns/witnesses.hpp"
#include "jbound/sweep/estimate.hpp"
#include "jbound/sweep/recheck.hpp"
#include "jbound/tasks/refute/descent.hpp"
#include "jbound/tasks/refute/job.hpp"

namespace jbound {
namespace {

/// A given bound whose sweep passes this much work gets an estimate.
constexpr Int kLongWork = 20 * kEffortWork;

class RefutePlan final : public PlanOf<SweepUnit, SweepResult>, Sweeps::Guide {
 public:
  RefutePlan(const RefuteParameters& parameters, const Document& document, Int budget)
      : parameters_(parameters),
        ks_(parameters.samples.ks()),
        refuted_(parameters.samples.stored_column(document, kRefutedColumn.name)),
        covered_(parameters.samples.stored_column(document, kCoveredColumn.name)),
        witnesses_(stored_witnesses(document, kCoveredColumn.name)),
        checked_(stored_checked(document, kRefutedColumn.name)),
        sweeps_(*this, {parameters.checked, budget}, document) {
    require_answers();
    for (const Int k : ks_) {
      if (!covered_.contains(k) && !refuted_.contains(k)) sweeps_.add(k);
    }
    for (const auto& [k, bound] : refuted_) {
      if (parameters.checked && !checked_.contains(k)) sweeps_.add(k);
    }
    const Record state = document.optional_dataset(kSweepsPath);
    for (RecordReader reader(state); !reader.done();) restore(reader);
    const Record spent = document.optional_dataset(kSpentPath);
    for (RecordReader reader(spent); !reader.done();) {
      const Int k = reader.number();
      spent_[k] = require_range("a descent's work", reader.number(), 0, INT64_MAX / 2);
    }
  }

  void save(Document& document) const override {
    std::erase_if(document.datasets,  // a withdrawal may have left the column empty
                  [](const auto& item) { return group_of(item.first) == kRefutedColumn.name; });
    if (!refuted_.empty()) document.set_column(kRefutedColumn.name, refuted_);
    set_checked(document, kRefutedColumn.name, checked_);
    if (!covered_.empty()) {
      document.set_column(kCoveredColumn.name, covered_);
      set_witnesses(document, kCoveredColumn.name, witnesses_);
    }
    Record& state = document.datasets[kSweepsPath];
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      state.insert(state.end(), {k, parameters_.checked ? 1 : 0});
      descents_.at(k).append_to(state);
      sweep.append_to(state);
      if (spent_at(k) == 0) continue;
      Record& spent = document.datasets[kSpentPath];
      spent.insert(spent.end(), {k, spent_at(k)});
    }
    sweeps_.save_accounts(document);
  }

  [[nodiscard]] Status status() const override {
    return sweeps_.status(ks_, [](Int) { return 1.0; });
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    if (parameters_.bound == 0) return {kRefutedColumn.name};
    return {kRefutedColumn.name, kCoveredColumn.name};
  }

  [[nodiscard]] CheckedNow checked() const override { return sweeps_.audit().checked(); }
  [[nodiscard]] std::vector<std::string> withdrawals() const override { return withdrawals_; }

  [[nodiscard]] std::vector<InterimBound> interim() const override {
    std::vector<InterimBound> bounds;
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      const Int length = descents_.at(k).refuted();
      if (length > 0) bounds.push_back({kRefutedColumn.function, true, k, 2 * length});
    }
    return bounds;
  }

  std::string take_news() override {
    const std::optional<double> seconds = sweeps_.take_estimate();
    if (!seconds) return sweeps_.take_news();
    return fmt::format(
        "estimate: h({}) <= {} takes about {}, from sampled subtrees, unless a covering turns up",
        estimated_, parameters_.bound, core_hours_text(*seconds));
  }

 private:
  std::optional<SweepUnit> next_unit() override { return sweeps_.next(); }
  void merge_result(const SweepUnit& unit, SweepResult result) override {
    sweeps_.merge(unit, result);
  }

  /// The summary speaks of the given bound, so each value must answer it.
  void require_answers() const {
    if (parameters_.bound == 0) return;
    for (const auto& [k, value] : refuted_) {
      if (value > parameters_.bound)
        throw InputError(fmt::format("its value at k = {} is above its bound", k));
    }
    for (const auto& [k, value] : covered_) {
      if (value <= parameters_.bound)
        throw InputError(fmt::format("its covering at k = {} is too short for its bound", k));
    }
  }

  /// The bound to settle: a stored one that is to be checked, or the user's. 0 if it is to be
  /// picked.
  [[nodiscard]] Int given_bound(Int k) const {
    return refuted_.contains(k) ? refuted_.at(k) : parameters_.bound;
  }

  Sweep begin(Int k) override {
    descents_[k] = {};
    return Sweep(
        question_for(k, given_bound(k) > 0 ? given_bound(k) : 2 * Descent::first_length(k)));
  }

  bool follow(Sweep& sweep) override {
    const Int k = sweep.question().k;
    if (sweep.covering() != nullptr && refuted_.contains(k)) {
      withdrawals_.push_back(
          fmt::format("the file says that h({}) <= {}, but there is a longer covering", k,
                      refuted_.extract(k).mapped()));
      sweep = begin(k);
      return false;
    }
    return given_bound(k) > 0 ? settle(sweep) : descend(sweep);
  }

  [[nodiscard]] double share_at(const Sweep& sweep) const override {
    const Int k = sweep.question().k;
    if (given_bound(k) > 0) return sweep.share_of_work();
    return Descent::share(spent_at(k) + sweep.work(), parameters_.effort * kEffortWork);
  }

  [[nodiscard]] Int spent_at(Int k) const { return spent_.contains(k) ? spent_.at(k) : 0; }

  bool settle(const Sweep& sweep) {
    const Int k = sweep.question().k;
    if (sweep.is_refuted()) return store_bound(k, given_bound(k));
    if (sweep.has_first_covering()) {
      covered_[k] = 2 * sweep.covering()->length + 2;
      witnesses_[k] = sweep.covering()->residues;
      return true;
    }
    if (parameters_.bound > 0 && estimated_ == 0 && sweep.work() > kLongWork) {
      estimated_ = k;
      sweeps_.ask_estimate(sweep.question());
    }
    return false;
  }

  /// Whether a covering or the limit ends a sweep first depends on timing, so both count alike.
  bool descend(Sweep& sweep) {
    const auto [k, n, depth, scouting, family] = sweep.question();
    const Int limit = parameters_.effort * kEffortWork;
    Descent& descent = descents_.at(k);
    const bool is_first = descent.refuted() == 0;
    if (sweep.covering() != nullptr || (sweep.work() > limit && !is_first)) {
      if (is_first)
        throw std::runtime_error(
            fmt::format("h({}) is above {}, where the descent begins", k, 2 * n));
      descent.fail(n);
    } else if (sweep.is_refuted()) {
      descent.succeed(n, sweep.work());
    } else {
      return false;
    }
    const std::optional<Int> next = descent.next(limit);
    if (!next) return store_bound(k, 2 * descent.refuted());
    spent_[k] += sweep.work();
    sweep = Sweep({k, *next, depth});
    return false;
  }

  bool store_bound(Int k, Int bound) {
    if (sweeps_.certify(false, k, bound)) checked_.insert(k);
    refuted_[k] = bound;
    return true;
  }

  void restore(RecordReader& reader) {
    const Int k = require_range("an unfinished k", reader.number(), 1, ks_.back());
    const bool checked = reader.flag();
    const Descent descent(reader);
    Sweep first = begin(k);
    Sweep sweep(k, first.question().depth, reader);
    if (sweep.question().scouting) throw InputError("its search only scouts");
    const Int n = sweep.question().n;
    if (given_bound(k) > 0) {
      require_range("a search's length", n, first.question().n, first.question().n);
    } else {
      require_range("a search's length", n, 1,
                    descent.refuted() > 0 ? descent.refuted() - 1 : easy_length(k));
    }
    std::optional<Question> refuted_before;
    if (descent.refuted() > 0) refuted_before = Question{k, descent.refuted()};
    const bool counts = sweeps_.admits(sweep, checked, refuted_before);
    if (counts) descents_[k] = descent;
    sweeps_.restore(counts ? std::move(sweep) : std::move(first));
  }

  RefuteParameters parameters_;
  std::vector<Int> ks_;
  Column refuted_;
  Column covered_;
  Witnesses witnesses_;
  std::set<Int> checked_;
  Sweeps sweeps_;
  std::map<Int, Descent> descents_;  // for each k that was begun
  Int estimated_ = 0;                // the k that got the estimate
  Column spent_;                     // by k: the work of the lengths before the present one
  std::vector<std::string> withdrawals_;
};

}  // namespace

std::unique_ptr<JobPlan> refute_plan(const RefuteParameters& parameters, const Document& document,
                                     Int budget) {
  return std::make_unique<RefutePlan>(parameters, document, budget);
}

}  // namespace jbound
