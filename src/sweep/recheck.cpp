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

Recheck::Recheck(Column bounds) : bounds_(std::move(bounds)) {
  for (const auto& [k, bound] : bounds_) sweeps_.add(ks_.emplace_back(k));
}

Status Recheck::status() const {
  return sweeps_.status(ks_, [](Int) { return 1.0; });
}

bool Recheck::follow(Sweep& sweep) {
  if (sweep.covering() == nullptr) return sweep.is_refuted();
  false_ks_.insert(sweep.question().k);
  return true;
}

}  // namespace jbound
