#include "cost.hpp"

#include <cmath>

#include "sweep/estimate.hpp"

namespace jbound {

Int likely_length(const Problem& problem, const FoundCovering& best) {
  const Int known = best.covering.length + 1;
  if (best.is_witness) return known;
  const double usual = usual_value(problem.k) * (problem.has_choice() ? 0.5175 : 0.5);
  return std::max<Int>(known, std::llround(usual));
}

bool is_worth_estimating(const Problem& problem, const Part& part) {
  return usual_seconds(problem, true) > 20 * static_cast<double>(part.count);
}

}  // namespace jbound
