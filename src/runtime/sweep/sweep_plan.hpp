// A plan all of whose units are pieces of sweeps. It supplies the Guide; its ranks are sweep
// workers.
#pragma once

#include "run/typed.hpp"
#include "sweeps.hpp"

namespace jbound {

template <typename Base>
class SweepPlan : public PlanOf<SweepUnit, SweepResult, Base>, Sweeps::Guide {
 protected:
  explicit SweepPlan(const SweepOptions& options, const Document& document = {})
      : sweeps_(*this, options, document) {}

  Sweeps sweeps_;

 private:
  std::optional<SweepUnit> next_unit() final { return sweeps_.next(); }
  void merge_result(const SweepUnit& unit, SweepResult result) final {
    sweeps_.merge(unit, result);
  }
};

}  // namespace jbound
