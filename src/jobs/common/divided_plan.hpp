// What the masters share whose searches may be divided into parts, and joined by `merge`.
#pragma once

#include "sweep/sweep_plan.hpp"

namespace jbound {

/// By k: the subtrees that are open, by their places in Subtrees::needed().
using Holes = std::map<Int, std::set<Int>>;

class DividedPlan : public SweepPlan<JobPlan> {
 public:
  [[nodiscard]] Status status() const override { return sweeps_.status(ks_); }
  [[nodiscard]] CheckedNow checked() const final { return sweeps_.audit().checked(); }
  [[nodiscard]] const SweepOptions& options() const { return sweeps_.options(); }

  /// All that it can give to a merge. Throws InputError if it has a result that would be lost.
  [[nodiscard]] virtual Findings offer() const { return sweeps_.findings(); }

  /// Of two coverings at that k, whether a merge keeps the first.
  [[nodiscard]] virtual bool prefers(Int /*k*/, const FoundCovering& one,
                                     const FoundCovering& other) const {
    return one.is_better_than(other);
  }

  /// Of each k that is not finished, by the referee's account of its records.
  [[nodiscard]] Holes holes() const;

  /// For a plan that has not begun: leaves those k as they are.
  void hold_back(const Holes& holes) {
    for (const auto& [k, places] : holes) sweeps_.hold_back(k);
  }

 protected:
  DividedPlan(std::vector<Int> ks, const SweepOptions& options, const Document& document);

  /// What the parts must have refuted at k before a merge can conclude.
  [[nodiscard]] virtual std::vector<Question> divided_at(Int k) const = 0;

  /// Those subtrees of such a question that it need not wait for.
  [[nodiscard]] virtual std::set<Int> spared(const Question& /*question*/) const { return {}; }

  /// Whether this run has done its share of a k that still has no answer, as a part may have.
  [[nodiscard]] virtual bool has_done_share(Int k) const;

  /// For a constructor, once it has added each k that has no answer: restores the sweeps that are
  /// under way, and drops any other k whose share is done.
  void take_up(const Document& document, const Sweeps::Reader& restore);

  std::vector<Int> ks_;
};

}  // namespace jbound
