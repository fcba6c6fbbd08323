#include "jbound/sweep/recheck.hpp"

#include <algorithm>

#include "jbound/covering/exact.hpp"

namespace jbound {

/// Far above h(k), small subtrees would close before they filled the lanes. Checkpoints of `refute`
/// number them, so this depth must not change.
Question question_for(Int k, Int bound) {
  constexpr Int kDeepest = 4;
  return {.k = k,
          .n = std::min(bound / 2, easy_length(k)),
          .depth = std::min(subtree_depth(std::min(k, kMaxExactK)), kDeepest)};
}

Question any_question_for(Int k, Int bound, Family family) {
  return {.k = k,
          .n = family == Family::kOdd ? bound : bound / 2,
          .depth = exact_depth(k, family),
          .family = family};
}

Recheck::Recheck(Column bounds, bool any_primes)
    : bounds_(std::move(bounds)), any_primes_(any_primes) {
  for (const auto& [k, bound] : bounds_) sweeps_.add(ks_.emplace_back(k));
}

Status Recheck::status() const {
  return sweeps_.status(ks_, [](Int) { return 1.0; });
}

Sweep Recheck::begin(Int k) {
  const Int bound = bounds_.at(k);
  return Sweep(any_primes_ ? any_question_for(k, bound, Family::kEven) : question_for(k, bound));
}

bool Recheck::follow(Sweep& sweep) {
  const Int k = sweep.question().k;
  if (sweep.is_refuted() && sweep.question().family == Family::kEven) {
    sweep = Sweep(any_question_for(k, bounds_.at(k), Family::kOdd));
  }
  if (sweep.covering() != nullptr) return true;
  return sweep.is_refuted() && sweeps_.certify(any_primes_, k, bounds_.at(k));
}

}  // namespace jbound
