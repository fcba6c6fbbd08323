// What the masters share whose column rests on exhaustive searches: its values, and the marks of
// what the referee has checked.
#pragma once

#include "columns/columns.hpp"
#include "divided_plan.hpp"
#include "samples.hpp"

namespace jbound {

class SearchPlan : public DividedPlan {
 public:
  [[nodiscard]] std::vector<std::string> withdrawals() const final { return withdrawals_; }
  [[nodiscard]] Findings offer() const override;

 protected:
  SearchPlan(const ColumnKind& column, const Samples& samples, const SweepOptions& options,
             const Document& document);

  /// Whether the file has a value at k that this run is to prove again.
  [[nodiscard]] bool awaits_check(Int k) const {
    return values_.contains(k) && options().checked && !checked_.contains(k);
  }

  /// Throws referee::Rejection if the value should be checked, and is not.
  void store_value(Int k, Int value);

  /// Takes out a value that has turned out false, with the records that were to prove it.
  void withdraw(Int k, std::string why);

  void save_marks(Document& document) const { set_checked(document, column_.name, checked_); }

  const ColumnKind& column_;
  Column values_;

 private:
  [[nodiscard]] bool has_value(Int k) const final { return values_.contains(k); }

  std::vector<std::string> withdrawals_;
  std::set<Int> checked_;
};

}  // namespace jbound
