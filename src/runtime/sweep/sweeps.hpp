// Hands out the pieces of the sweeps for several k, the least k first. What a sweep is for, and
// what follows it, is the plan's business.
#pragma once

#include <utility>

#include "audit.hpp"
#include "cluster/progress.hpp"
#include "units.hpp"

namespace jbound {

struct SweepOptions {
  bool checked = false;
  /// The work after which a piece is split; 0 for some seconds' worth, which the jobs use.
  Int budget = 0;
};

class Sweeps {
 public:
  /// What a plan supplies.
  class Guide {
   public:
    virtual ~Guide() = default;

    /// The first sweep for a k.
    virtual Sweep begin(Int k) = 0;

    /// Called after each result. It may aim the sweep anew or replace it, and returns true if the
    /// k is finished. If not, the sweep must have work left.
    virtual bool follow(Sweep& sweep) = 0;

    /// The share of a k's work that is behind it.
    [[nodiscard]] virtual double share_at(const Sweep& sweep) const {
      return sweep.question().scouting ? 0 : sweep.share_of_work();
    }
  };

  /// The guide must outlive this. A checked run reads the referee's accounts from the document.
  Sweeps(Guide& guide, const SweepOptions& options, const Document& document = {});

  /// Adds a k, above those so far. It has a sweep already if a checkpoint gave it one.
  void add(Int k);

  /// Whether a sweep from the checkpoint may be carried on. A checked run counts only what the
  /// referee saw, and has in its account; `refuted_before` is as Audit::resume() takes it.
  bool admits(const Sweep& sweep, bool was_checked, const std::optional<Question>& refuted_before);

  /// For such a sweep, or one that has not begun.
  void restore(Sweep sweep);
  void save_accounts(Document& document) const;

  /// A plan calls this before it stores a bound on the problem's function. True if the bound is
  /// checked. Throws referee::Rejection if it should be, and is not.
  bool certify(const Problem& problem, Int bound);
  [[nodiscard]] const Audit& audit() const { return audit_; }

  /// A line for the user on each sweep that was not admitted as its account disagreed.
  std::string take_news() { return std::exchange(news_, ""); }

  /// Makes this the next unit. Its result comes back through take_estimate().
  void ask_estimate(const Question& question) { to_estimate_ = question; }
  std::optional<double> take_estimate() { return std::exchange(estimate_, std::nullopt); }

  std::optional<SweepUnit> next();
  void merge(const SweepUnit& unit, const SweepResult& result);

  [[nodiscard]] const SweepOptions& options() const { return options_; }
  [[nodiscard]] const std::map<Int, Sweep>& under_way() const { return sweeps_; }

  /// The guessed share of its work that a k has behind it; 1 if it was never added.
  [[nodiscard]] double share_of(Int k) const;

  /// With each of these k weighed by its relative cost.
  [[nodiscard]] Status status(const std::vector<Int>& ks, double (*cost)(Int k)) const;

 private:
  std::optional<Batch> batch_of(Sweep& sweep) const;
  void open_account(const Sweep& sweep);

  Guide& guide_;
  SweepOptions options_;
  Audit audit_;
  std::string news_;
  std::set<Int> unbegun_;
  std::map<Int, Sweep> sweeps_;
  Int batch_size_ = 1;
  std::optional<Question> to_estimate_;
  std::optional<double> estimate_;
};

}  // namespace jbound
