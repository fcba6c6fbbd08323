// What the masters share whose column rests on exhaustive searches: the marks of what the referee
// has checked, and the frame of a checkpoint. In that, each k under way has k, whether it is
// checked, and what the plan appends.
#pragma once

#include "columns/columns.hpp"
#include "samples.hpp"
#include "sweep/sweep_plan.hpp"

namespace jbound {

inline constexpr const char* kSweepsPath = "state/sweeps";

class SearchPlan : public SweepPlan<JobPlan> {
 public:
  [[nodiscard]] CheckedNow checked() const final { return sweeps_.audit().checked(); }
  [[nodiscard]] std::vector<std::string> withdrawals() const final { return withdrawals_; }

 protected:
  SearchPlan(const ColumnKind& column, const Samples& samples, const SweepOptions& options,
             const Document& document)
      : SweepPlan(options, document),
        column_(column),
        ks_(samples.ks()),
        values_(samples.stored_column(document, column.name)),
        checked_(stored_checked(document, column.name)) {}

  /// Whether the file has a value at k that this run is to prove again.
  [[nodiscard]] bool awaits_check(Int k) const {
    return values_.contains(k) && sweeps_.options().checked && !checked_.contains(k);
  }

  /// Throws referee::Rejection if the value should be checked, and is not.
  void store_value(Int k, Int value) {
    if (sweeps_.certify(column_.problem(k), value)) checked_.insert(k);
    values_[k] = value;
  }

  /// `append` takes the record and a sweep; `restore` the reader, k and whether it was checked.
  void save_searches(Document& document, const auto& append) const {
    set_checked(document, column_.name, checked_);
    Record& state = document.datasets[kSweepsPath];
    for (const auto& [k, sweep] : sweeps_.under_way()) {
      state.insert(state.end(), {k, sweeps_.options().checked ? 1 : 0});
      append(state, sweep);
    }
    sweeps_.save_accounts(document);
  }
  void restore_searches(const Document& document, const auto& restore) {
    const Record state = document.optional_dataset(kSweepsPath);
    for (RecordReader reader(state); !reader.done();) {
      const Int k = require_range("an unfinished k", reader.number(), 1, ks_.back());
      restore(reader, k, reader.flag());
    }
  }

  const ColumnKind& column_;
  std::vector<Int> ks_;
  Column values_;
  std::vector<std::string> withdrawals_;

 private:
  std::set<Int> checked_;
};

}  // namespace jbound
