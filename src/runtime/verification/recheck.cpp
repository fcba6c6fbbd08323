#include "recheck.hpp"

namespace jbound {

Recheck::Recheck(Column bounds, char function)
    : SweepPlan({.checked = true}), bounds_(std::move(bounds)), function_(function) {
  for (const auto& [k, bound] : bounds_) sweeps_.add(ks_.emplace_back(k));
}

Status Recheck::status() const {
  return sweeps_.status(ks_, [](Int) { return 1.0; });
}

Sweep Recheck::begin(Int k) {
  return Sweep(Question::proving(Problem::of(function_, k), bounds_.at(k)));
}

bool Recheck::follow(Sweep& sweep) {
  const Problem problem = sweep.question().problem;
  const Int bound = bounds_.at(problem.k);
  if (!sweep.is_refuted()) return sweep.covering() != nullptr;
  const std::optional<Problem> sequel = problem.sequel();
  if (!sequel) return sweeps_.certify(problem, bound);
  sweep = Sweep(Question::proving(*sequel, bound));
  return false;
}

}  // namespace jbound
