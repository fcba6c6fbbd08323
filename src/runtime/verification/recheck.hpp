// Proves stored upper bounds on h(k) or H(k) again, under the referee, for `verify --full`.
#pragma once

#include "jbound/run/typed.hpp"
#include "jbound/sweep/sweeps.hpp"

namespace jbound {

/// A length that has no covering, by Buchstab's bound. A longer one would only cost more to refute.
constexpr Int easy_length(Int k) {
  return k * k / 3 + k;
}
static_assert(easy_length(kMaxSearchK) <= kMaxSearchLength);

/// If the answer is no, then h(k) <= bound. If it is yes, then h(k) > bound.
/// For 1 <= k <= kMaxSearchK and bound >= 0.
Question question_for(Int k, Int bound);

/// The same for the even or the odd n with k prime factors: H(k) <= bound just if both answers are
/// no. For 1 <= k <= kMaxExactK and 0 <= bound <= kMaxSearchLength.
Question any_question_for(Int k, Int bound, Family family);

/// Its ranks are sweep workers.
class Recheck final : public PlanOf<SweepUnit, SweepResult, Plan>, Sweeps::Guide {
 public:
  Recheck(Column bounds, bool any_primes);

  [[nodiscard]] Status status() const;

  /// For referee::follows().
  [[nodiscard]] referee::Refuted shown_at(Int k) const { return sweeps_.audit().shown_at(k); }

 private:
  std::optional<SweepUnit> next_unit() override { return sweeps_.next(); }
  void merge_result(const SweepUnit& unit, SweepResult result) override {
    sweeps_.merge(unit, result);
  }
  Sweep begin(Int k) override;
  bool follow(Sweep& sweep) override;

  Column bounds_;
  bool any_primes_;
  std::vector<Int> ks_;
  Sweeps sweeps_{*this, {.checked = true}};
};

}  // namespace jbound
