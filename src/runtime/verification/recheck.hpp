// Proves stored upper bounds on h(k) or H(k) again, under the referee, for `verify --full`.
#pragma once

#include "sweep/sweep_plan.hpp"

namespace jbound {

class Recheck final : public SweepPlan<Plan> {
 public:
  Recheck(Column bounds, char function);

  [[nodiscard]] Status status() const;

  /// For referee::follows().
  [[nodiscard]] referee::Refuted shown_at(Int k) const { return sweeps_.audit().shown_at(k); }

 private:
  Sweep begin(Int k) override;
  bool follow(Sweep& sweep) override;

  Column bounds_;
  char function_;
  std::vector<Int> ks_;
};

}  // namespace jbound
