// What the masters share whose searches may be divided into parts, and joined by `merge`.
#pragma once

#include "sweep/sweep_plan.hpp"

namespace jbound {

/// By k: the subtrees that are open, by their places in Subtrees::needed(). Each question has its
/// own.
using Holes = std::map<Int, std::multiset<Int>>;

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

  /// Whether a merge can be marked as checked only if its record of that problem is.
  [[nodiscard]] virtual bool needs_checked(const Problem& /*problem*/,
                                           const FoundCoverings& /*found*/) const {
    return true;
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

  /// Whether the file lacks the answer at k, or this run is to check it.
  [[nodiscard]] virtual bool needs_search(Int k) const = 0;

  /// Whether this run has done its share of such a k, as a part may have.
  [[nodiscard]] virtual bool has_done_share(Int k) const;

  /// For a constructor: restores the sweeps that are under way, and adds each other k that has work
  /// left. Throws InputError for a sweep that none needs.
  void take_up(const Document& document, const Sweeps::Reader& restore);

  std::vector<Int> ks_;

 private:
  /// One within the range need not be a sample: it may have been the last, before --kmax rose.
  [[nodiscard]] bool is_stray(Int k) const {
    return ks_.empty() || k < ks_.front() || k > ks_.back();
  }
};

}  // namespace jbound
