#include "reflection.hpp"

#include "jbound/arith/primes.hpp"
#include "jbound/covering/exact.hpp"

namespace jbound {
namespace {

/// The offsets a with 0 <= 2a + n - 1 <= P. A shift rounds down.
Arc least_arc(Int depth, Int n) {
  return {-((n - 1) >> 1), (offset_period(depth) - n + 1) >> 1};
}

}  // namespace

Int offset_period(Int depth) {
  const Primes primes(require_range("the depth", depth, 1, kMaxSubtreeDepth));
  Int period = 1;
  for (Int i = 2; i <= depth; ++i) period *= primes[i];
  return period;
}

std::optional<Arc> Arc::serving(Int depth, Int shortest, Int longest) {
  const Arc arc{least_arc(depth, longest).first, least_arc(depth, shortest).last};
  if (arc.last - arc.first + 1 >= offset_period(depth)) return std::nullopt;
  return arc;
}

bool Arc::serves(Int depth, Int n) const {
  const Arc least = least_arc(depth, n);
  return first <= least.first && least.last <= last;
}

}  // namespace jbound
