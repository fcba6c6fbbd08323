// Hands out the pieces of the sweeps for several k, the least k first. What a sweep is for, and
// what follows it, is the plan's business.
#pragma once

#include <utility>

#include "jbound/cluster/progress.hpp"
#include "jbound/sweep/units.hpp"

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
  };

  /// The guide must outlive this.
  Sweeps(Guide& guide, const SweepOptions& options) : guide_(guide), options_(options) {}

  /// Adds a k, above those so far. It has a sweep already if a checkpoint gave it one.
  void add(Int k);
  void restore(Sweep sweep);

  /// Makes this the next unit. Its result comes back through take_estimate().
  void ask_estimate(const Question& question) { to_estimate_ = question; }
  std::optional<double> take_estimate() { return std::exchange(estimate_, std::nullopt); }

  std::optional<SweepUnit> next();
  void merge(const SweepUnit& unit, const SweepResult& result);

  [[nodiscard]] const SweepOptions& options() const { return options_; }
  [[nodiscard]] const std::map<Int, Sweep>& under_way() const { return sweeps_; }

  /// The guessed share of its present sweep that a k has behind it; 1 if it was never added.
  [[nodiscard]] double share_of(Int k) const;

  /// With each of these k weighed by its relative cost.
  [[nodiscard]] Status status(const std::vector<Int>& ks, double (*cost)(Int k)) const;

 private:
  std::optional<Batch> batch_of(Sweep& sweep) const;

  Guide& guide_;
  SweepOptions options_;
  std::set<Int> unbegun_;
  std::map<Int, Sweep> sweeps_;
  Int batch_size_ = 1;
  std::optional<Question> to_estimate_;
  std::optional<double> estimate_;
};

}  // namespace jbound
