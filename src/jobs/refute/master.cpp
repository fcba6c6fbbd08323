// The master of "refute". A k whose bound is given has one sweep, which ends when all is refuted or
// the first covering is known. With an effort, a Descent gives it one sweep after another. For
// H(k) those settle the even n, and a last sweep, which a part leaves to the merge, the odd ones.
#include <fmt/format.h>

#include "columns/witnesses.hpp"
#include "descent.hpp"
#include "jbound/covering/any_exact.hpp"
#include "job.hpp"
#include "sweep/estimate.hpp"

namespace jbound {
namespace {

/// A given bound whose sweep passes this much work gets an estimate.
constexpr Int kLongWork = 20 * kEffortWork;

/// The first subtree whose classes the covering has, and all that are ranked after it; none if
/// there is none. With a choice of primes it may have been found in a later one.
std::set<Int> from_subtree_of(const Question& question, const Covering& covering) {
  const Primes primes = question.primes();
  const std::vector<Int> order = Ranking(question).order;
  const auto holds = [&](Int subtree) {
    return std::ranges::all_of(
        question.subtrees().node(primes, subtree), [&](const Choice& choice) {
          return choice.forbidden || covering.residues[choice.index - 2] == choice.residue;
        });
  };
  if (covering.length < question.n) return {};
  return {std::ranges::find_if(order, holds), order.end()};
}

bool is_for_odd_n(const Sweep& sweep) {
  return sweep.question().problem.parity == Parity::kOdd;
}

class RefutePlan final : public SearchPlan {
 public:
  RefutePlan(const RefuteParameters& parameters, const Document& document, Int budget)
      : SearchPlan(parameters.refuted_column(), parameters.samples,
                   {parameters.checked, budget, parameters.part, parameters.function}, document),
        parameters_(parameters),
        covered_column_(witnessed_lower(parameters.function)),
        covered_(parameters.samples.stored_column(document, covered_column_.name)),
        witnesses_(stored_witnesses(document, covered_column_)) {
    const bool is_under_way = !document.optional_dataset(kSweepsPath).empty();
    if (parameters.bound > 0 && parameters.part.is_whole() && !is_under_way) take_first_coverings();
    require_answers();
    take_up(document, std::bind_front(&RefutePlan::restore, this));
    for (const auto& [k, bound] : values_) {
      if (awaits_check(k)) sweeps_.add(k);  // even one that is no longer a sample
    }
    const Record spent = document.optional_dataset(kSpentPath);
    for (RecordReader reader(spent); !reader.done();) {
      const Int k = reader.number();
      spent_[k] = require_range("a descent's work", reader.number(), 0, INT64_MAX / 2);
    }
  }

  void save(Document& document) const override {
    std::erase_if(document.datasets,  // a withdrawal may have left the column empty
                  [&](const auto& item) { return group_of(item.first) == column_.name; });
    if (!values_.empty()) document.set_column(column_.name, values_);
    if (!covered_.empty()) {
      document.set_column(covered_column_.name, covered_);
      set_witnesses(document, covered_column_, witnesses_);
    }
    save_marks(document);
    sweeps_.save(document, [&](Record& state, const Sweep& sweep) {
      const Int k = sweep.question().k();
      descents_.at(k).append_to(state);
      if (column_.problem(k).sequel()) state.push_back(is_for_odd_n(sweep) ? 1 : 0);
      sweep.append_to(state);
      if (spent_at(k) == 0) return;
      Record& spent = document.datasets[kSpentPath];
      spent.insert(spent.end(), {k, spent_at(k)});
    });
  }

  [[nodiscard]] std::vector<std::string> groups() const override {
    if (parameters_.bound == 0) return {column_.name, kRecordsGroup};
    return {column_.name, covered_column_.name, kRecordsGroup};
  }

  [[nodiscard]] Findings offer() const override {
    if (parameters_.bound == 0) throw InputError("it picks its own bounds, and so has no parts");
    Findings findings = SearchPlan::offer();
    for (const auto& [k, witness] : witnesses_) {
      findings.coverings[k] = {column_.problem(k).covering(witness), options().part.is_whole()};
    }
    return findings;
  }

  /// An undivided run finds the first in order.
  [[nodiscard]] bool prefers(Int k, const FoundCovering& one,
                             const FoundCovering& other) const override {
    const Question question = divided_at(k).front();
    return std::pair(one.is_witness, from_subtree_of(question, one.covering).size()) >
           std::pair(other.is_witness, from_subtree_of(question, other.covering).size());
  }

  [[nodiscard]] bool needs_checked(const Problem& problem,
                                   const FoundCoverings& found) const override {
    return !found.contains(problem.k) && problem.parity == Parity::kEven;
  }

  [[nodiscard]] std::vector<InterimBound> interim() const override {
    std::vector<InterimBound> bounds;
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      const Int length = descents_.at(k).refuted();
      if (length > 0 && !column_.problem(k).sequel())
        bounds.push_back({column_.function, true, k, column_.problem(k).bound_by(length)});
    }
    return bounds;
  }

  std::string take_news() override {
    const std::optional<double> seconds = sweeps_.take_estimate();
    if (!seconds) return sweeps_.take_news();
    return fmt::format(
        "estimate: {}({}) <= {} takes about {}, from sampled subtrees, unless a covering turns up",
        column_.function, estimated_, parameters_.bound, core_hours_text(*seconds));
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

  /// Those of a merge that an undivided run would end with. Its records only settle which covering
  /// that is, so they need no mark.
  void take_first_coverings() {
    const FoundCoverings offered = sweeps_.findings().coverings;
    for (const auto& [k, found] : offered) {
      if (values_.contains(k) || covered_.contains(k)) continue;
      if (found.is_witness || comes_first(k, found.covering)) store_covering(k, found.covering);
    }
  }

  /// Whether the findings refute each subtree that is ranked before the covering's.
  [[nodiscard]] bool comes_first(Int k, const Covering& covering) const {
    const Question question = divided_at(k).front();
    const std::set<Int> later = from_subtree_of(question, covering);
    const auto& records = sweeps_.findings().records;
    const auto kept = records.find(question.problem);
    const bool has_record = kept != records.end() && kept->second.is_divided_like(question);
    if (later.empty() || question.problem.has_choice()) return false;
    return std::ranges::all_of(question.subtrees().needed(), [&](Int subtree) {
      return later.contains(subtree) ||
             (has_record && kept->second.subtrees[subtree].is_refuted_at(question.n));
    });
  }

  void store_covering(Int k, const Covering& covering) {
    const Int value = column_.problem(k).value_of(covering.length);
    if (value <= parameters_.bound) {
      throw std::runtime_error(
          fmt::format("at k = {} a covering reaches the longest length that is searched", k));
    }
    covered_[k] = value;
    witnesses_[k] = covering.residues;
    sweeps_.findings().coverings.erase(k);
  }

  [[nodiscard]] bool needs_search(Int k) const override {
    return awaits_check(k) || (!values_.contains(k) && !covered_.contains(k));
  }

  /// The bound to settle: a stored one that is to be checked, or the user's. 0 if it is to be
  /// picked.
  [[nodiscard]] Int given_bound(Int k) const {
    return values_.contains(k) ? values_.at(k) : parameters_.bound;
  }

  [[nodiscard]] std::vector<Question> divided_at(Int k) const override {
    return {Question::proving(column_.problem(k), given_bound(k))};
  }

  /// Where a part has found a covering, only the subtrees before it can hold the first.
  [[nodiscard]] std::set<Int> spared(const Question& question) const override {
    const FoundCoverings& coverings = sweeps_.findings().coverings;
    if (!coverings.contains(question.k())) return {};
    return from_subtree_of(question, coverings.at(question.k()).covering);
  }

  Sweep begin(Int k) override {
    descents_[k] = {};
    if (given_bound(k) > 0) return Sweep(divided_at(k).front(), options().part);
    const Int n = std::min(Descent::first_length(k), easy_length(k));
    return Sweep(Question::fixed(column_.problem(k), n, shallow_depth(k)));
  }

  bool follow(Sweep& sweep) override {
    const Int k = sweep.question().k();
    if (sweep.covering() != nullptr && values_.contains(k)) {
      withdraw(k, fmt::format("the file says that {}({}) <= {}, but there is a longer covering",
                              column_.function, k, values_.at(k)));
      sweep = begin(k);
      return false;
    }
    if (is_for_odd_n(sweep)) return settle_odd_n(sweep);
    return given_bound(k) > 0 ? settle(sweep) : descend(sweep);
  }

  /// The given bound, or else the one that the descent has reached.
  [[nodiscard]] Int bound_at(Int k) const {
    return given_bound(k) > 0 ? given_bound(k)
                              : column_.problem(k).bound_by(descents_.at(k).refuted());
  }

  /// When the even n are refuted. As follow().
  bool conclude(Sweep& sweep) {
    const Int k = sweep.question().k();
    const std::optional<Problem> sequel = sweep.question().problem.sequel();
    if (!sequel) {
      store_value(k, bound_at(k));
      return true;
    }
    sweep = Sweep(Question::proving(*sequel, bound_at(k)));
    return false;
  }

  bool settle_odd_n(Sweep& sweep) {
    if (sweep.covering() != nullptr) throw odd_n_exceeds(sweep.question().k(), *sweep.covering());
    if (!sweep.is_refuted()) return false;
    sweeps_.keep(sweep);
    return conclude(sweep);
  }

  /// A descent takes a few times its effort.
  [[nodiscard]] double likely_seconds(Int k) const override {
    if (parameters_.bound > 0)
      return usual_seconds(column_.problem(k), parameters_.bound, options().checked);
    return 3 * static_cast<double>(parameters_.effort);
  }

  [[nodiscard]] std::optional<double> share_at(const Sweep& sweep) const override {
    const Int k = sweep.question().k();
    if (given_bound(k) > 0) return std::nullopt;
    return Descent::share(spent_at(k) + sweep.work(), parameters_.effort * kEffortWork);
  }

  [[nodiscard]] Int spent_at(Int k) const { return spent_.contains(k) ? spent_.at(k) : 0; }

  bool settle(Sweep& sweep) {
    const Int k = sweep.question().k();
    if (sweep.is_refuted()) {
      sweeps_.keep(sweep);
      return !options().part.is_whole() || conclude(sweep);
    }
    if (sweep.has_first_covering()) {
      sweeps_.keep(sweep);
      store_covering(k, *sweep.covering());
      return true;
    }
    if (parameters_.bound > 0 && estimated_ == 0 && sweep.work() > kLongWork) {
      estimated_ = k;
      sweeps_.ask_estimate([question = sweep.question()] { return question; });
    }
    return false;
  }

  /// Whether a covering or the limit ends a sweep first depends on timing, so both count alike.
  bool descend(Sweep& sweep) {
    const auto [problem, n, depth, scouting, arc] = sweep.question();
    const Int k = problem.k;
    const Int limit = parameters_.effort * kEffortWork;
    Descent& descent = descents_.at(k);
    const bool is_first = descent.refuted() == 0;
    if (sweep.covering() != nullptr || (sweep.work() > limit && !is_first)) {
      if (is_first)
        throw std::runtime_error(fmt::format("{}({}) is above {}, where the descent begins",
                                             column_.function, k, problem.bound_by(n)));
      descent.fail(n);
    } else if (sweep.is_refuted()) {
      descent.succeed(n, sweep.work());
      sweeps_.keep(sweep);
    } else {
      return false;
    }
    const std::optional<Int> next = descent.next(limit);
    if (!next) return conclude(sweep);
    spent_[k] += sweep.work();
    sweep = Sweep(Question::fixed(problem, *next, depth));
    return false;
  }

  void restore(RecordReader& reader, Int k, bool checked) {
    const Descent descent(reader);
    Sweep first = begin(k);
    const Problem even = column_.problem(k);
    const Problem problem = even.sequel() && reader.flag() ? even.sequel().value() : even;
    Sweep sweep = Sweep::read(problem, shallow_depth(k), reader, options().part);
    if (sweep.question().scouting) throw InputError("its search only scouts");
    const Int n = sweep.question().n;
    std::optional<Question> refuted_before;
    if (descent.refuted() > 0) refuted_before = Question{even, descent.refuted()};
    if (problem != even) {
      if (given_bound(k) > 0) refuted_before = first.question();
      if (!refuted_before || !options().part.is_whole()) {
        throw InputError("its search of the odd n comes too soon");
      }
      const Int bound = given_bound(k) > 0 ? given_bound(k) : refuted_before->bound();
      const Int due = Question::proving(problem, bound).n;
      require_range("a search's length", n, due, due);
    } else if (given_bound(k) > 0) {
      require_range("a search's length", n, first.question().n, first.question().n);
    } else {
      require_range("a search's length", n, 1,
                    descent.refuted() > 0 ? descent.refuted() - 1 : easy_length(k));
    }
    const bool counts = sweeps_.admits(sweep, checked, refuted_before);
    if (counts) descents_[k] = descent;
    sweeps_.restore(counts ? std::move(sweep) : std::move(first));
  }

  RefuteParameters parameters_;
  const ColumnKind& covered_column_;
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
