// Costello and Watts's phi_low, tuned. With n = floor(r/2), Theorem 4.4 regroups as
//   F(r,k) = n + sum_{j=2..k} (overlap(floor(r/p_j), j) - ceil(n/p_j)),
//   overlap(y,j) = sum_{2<=i<j} phi_low(floor(y/p_i), i-1).
// docs/methods/costello-watts.md has the proofs.
#pragma once

#include "jbound/bounds/method.hpp"
#include "jbound/bounds/row.hpp"
#include "jbound/windows/period_table.hpp"

namespace jbound {

struct CostelloWattsOptions {
  Int depth = 6;           ///< exact tables serve k <= depth <= kMaxPeriodDepth
  bool use_known = false;  ///< stop the recursion below the published h(k)
};

/// lower(m,k) is phi_low(m,k). Memory: the rows (see row_length), primes and exact tables.
class CostelloWatts final : public Method {
 public:
  /// For 1 <= max_k <= kMaxK and 1 <= depth <= kMaxPeriodDepth.
  explicit CostelloWatts(Int max_k, CostelloWattsOptions options = {},
                         TableMemory& memory = TableMemory::local());

  [[nodiscard]] const Primes& primes() const override { return primes_; }
  [[nodiscard]] Int max_k() const override { return max_k_; }
  [[nodiscard]] Int margin(Int m, Int k) const override;
  [[nodiscard]] Int short_limit() const override { return short_; }
  [[nodiscard]] Int least_short(Int k) const override;
  [[nodiscard]] std::unique_ptr<StepForm> step_form(Int max_length) const override;

 private:
  class Form;
  struct Rule;

  static constexpr Int kLastPeriod = 14;  // P_15 > kMaxLength

  /// phi_low(m,k), unclamped, for k > depth: whole periods, the stopping rules, then `rest(r)`,
  /// which returns F(r,k).
  template <typename Rest>
  [[nodiscard]] Int reduce(Int m, Int k, const Rest& rest) const {
    const bool wraps = k <= kLastPeriod && m >= periods_[k];
    const Int whole = wraps ? m / periods_[k] * totients_[k] : 0;
    const Int r = wraps ? m % periods_[k] : m;
    return r < stop_below(k) ? whole : whole + rest(r);
  }

  [[nodiscard]] Int stop_below(Int k) const;
  [[nodiscard]] Int first_positive(Int k) const;
  [[nodiscard]] Int phi_low(Int m, Int k) const;
  [[nodiscard]] Int formula(Int r, Int k) const;
  [[nodiscard]] Int walked_formula(Int r, Int k) const;  // the same, for very long windows
  [[nodiscard]] Int term(Int r, Int j) const;
  [[nodiscard]] Int overlap(Int y, Int j) const;
  [[nodiscard]] std::vector<std::int32_t> next_row() const;

  Int max_k_;
  Int short_;
  CostelloWattsOptions options_;
  TableMemory& memory_;
  std::string key_;
  Primes primes_;
  std::vector<PeriodTable> exact_;
  std::vector<Int> periods_{1};
  std::vector<Int> totients_{1};
  std::vector<Row> rows_;      // phi_low(., k) at k - 1; later levels are 0 on short lengths
  std::vector<Row> overlaps_;  // overlap(., j) at j - 2; later levels equal the last
};

}  // namespace jbound
