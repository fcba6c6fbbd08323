// The master of "refute". A k whose bound is given has one sweep, which ends when all is refuted or
// the first covering is known. With an effort, a Descent gives it one sweep after another.
#include <fmt/format.h>

#include "columns/witnesses.hpp"
#include "descent.hpp"
#include "job.hpp"
#include "sweep/estimate.hpp"

namespace jbound {
namespace {

/// A given bound whose sweep passes this much work gets an estimate.
constexpr Int kLongWork = 20 * kEffortWork;

class RefutePlan final : public SearchPlan {
 public:
  RefutePlan(const RefuteParameters& parameters, const Document& document, Int budget)
      : SearchPlan(kRefutedColumn, parameters.samples, {parameters.checked, budget}, document),
        parameters_(parameters),
        covered_(parameters.samples.stored_column(document, kCoveredColumn.name)),
        witnesses_(stored_witnesses(document, kCoveredColumn)) {
    require_answers();
    for (const Int k : ks_) {
      if (!covered_.contains(k) && !values_.contains(k)) sweeps_.add(k);
    }
    for (const auto& [k, bound] : values_) {
      if (awaits_check(k)) sweeps_.add(k);
    }
    restore_searches(document, std::bind_front(&RefutePlan::restore, this));
    const Record spent = document.optional_dataset(kSpentPath);
    for (RecordReader reader(spent); !reader.done();) {
      const Int k = reader.number();
      spent_[k] = require_range("a descent's work", reader.number(), 0, INT64_MAX / 2);
    }
  }

  void save(Document& document) const override {
    std::erase_if(document.datasets,  // a withdrawal may have left the column empty
                  [](const auto& item) { return group_of(item.first) == kRefutedColumn.name; });
    if (!values_.empty()) document.set_column(kRefutedColumn.name, values_);
    if (!covered_.empty()) {
      document.set_column(kCoveredColumn.name, covered_);
      set_witnesses(document, kCoveredColumn, witnesses_);
    }
    save_searches(document, [&](Record& state, const Sweep& sweep) {
      const Int k = sweep.question().k();
      descents_.at(k).append_to(state);
      sweep.append_to(state);
      if (spent_at(k) == 0) return;
      Record& spent = document.datasets[kSpentPath];
      spent.insert(spent.end(), {k, spent_at(k)});
    });
  }

  [[nodiscard]] Status status() const override {
    return sweeps_.status(ks_, [](Int) { return 1.0; });
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    if (parameters_.bound == 0) return {kRefutedColumn.name};
    return {kRefutedColumn.name, kCoveredColumn.name};
  }

  [[nodiscard]] std::vector<InterimBound> interim() const override {
    std::vector<InterimBound> bounds;
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      const Int length = descents_.at(k).refuted();
      if (length > 0)
        bounds.push_back({kRefutedColumn.function, true, k, Problem{k}.bound_by(length)});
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
  /// The summary speaks of the given bound, so each value must answer it.
  void require_answers() const {
    if (parameters_.bound == 0) return;
    for (const auto& [k, value] : values_) {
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
    return values_.contains(k) ? values_.at(k) : parameters_.bound;
  }

  Sweep begin(Int k) override {
    descents_[k] = {};
    const Problem problem{k};
    const Int bound =
        given_bound(k) > 0 ? given_bound(k) : problem.bound_by(Descent::first_length(k));
    return Sweep(Question::proving(problem, bound));
  }

  bool follow(Sweep& sweep) override {
    const Int k = sweep.question().k();
    if (sweep.covering() != nullptr && values_.contains(k)) {
      withdrawals_.push_back(
          fmt::format("the file says that h({}) <= {}, but there is a longer covering", k,
                      values_.extract(k).mapped()));
      sweep = begin(k);
      return false;
    }
    return given_bound(k) > 0 ? settle(sweep) : descend(sweep);
  }

  [[nodiscard]] double share_at(const Sweep& sweep) const override {
    const Int k = sweep.question().k();
    if (given_bound(k) > 0) return sweep.share_of_work();
    return Descent::share(spent_at(k) + sweep.work(), parameters_.effort * kEffortWork);
  }

  [[nodiscard]] Int spent_at(Int k) const { return spent_.contains(k) ? spent_.at(k) : 0; }

  bool settle(const Sweep& sweep) {
    const Int k = sweep.question().k();
    if (sweep.is_refuted()) {
      store_value(k, given_bound(k));
      return true;
    }
    if (sweep.has_first_covering()) {
      covered_[k] = Problem{k}.value_of(sweep.covering()->length);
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
    const auto [problem, n, depth, scouting] = sweep.question();
    const Int k = problem.k;
    const Int limit = parameters_.effort * kEffortWork;
    Descent& descent = descents_.at(k);
    const bool is_first = descent.refuted() == 0;
    if (sweep.covering() != nullptr || (sweep.work() > limit && !is_first)) {
      if (is_first)
        throw std::runtime_error(
            fmt::format("h({}) is above {}, where the descent begins", k, problem.bound_by(n)));
      descent.fail(n);
    } else if (sweep.is_refuted()) {
      descent.succeed(n, sweep.work());
    } else {
      return false;
    }
    const std::optional<Int> next = descent.next(limit);
    if (!next) {
      store_value(k, problem.bound_by(descent.refuted()));
      return true;
    }
    spent_[k] += sweep.work();
    sweep = Sweep({problem, *next, depth});
    return false;
  }

  void restore(RecordReader& reader, Int k, bool checked) {
    const Descent descent(reader);
    Sweep first = begin(k);
    Sweep sweep({k}, first.question().depth, reader);
    if (sweep.question().scouting) throw InputError("its search only scouts");
    const Int n = sweep.question().n;
    if (given_bound(k) > 0) {
      require_range("a search's length", n, first.question().n, first.question().n);
    } else {
      require_range("a search's length", n, 1,
                    descent.refuted() > 0 ? descent.refuted() - 1 : easy_length(k));
    }
    std::optional<Question> refuted_before;
    if (descent.refuted() > 0) refuted_before = Question{{k}, descent.refuted()};
    const bool counts = sweeps_.admits(sweep, checked, refuted_before);
    if (counts) descents_[k] = descent;
    sweeps_.restore(counts ? std::move(sweep) : std::move(first));
  }

  RefuteParameters parameters_;
  Column covered_;
  Witnesses witnesses_;
  std::map<Int, Descent> descents_;  // for each k that was begun
  Int estimated_ = 0;                // the k that got the estimate
  Column spent_;                     // by k: the work of the lengths before the present one
};

}  // namespace

std::unique_ptr<JobPlan> refute_plan(const RefuteParameters& parameters, const Document& document,
                                     Int budget) {
  return std::make_unique<RefutePlan>(parameters, document, budget);
}

}  // namespace jbound
