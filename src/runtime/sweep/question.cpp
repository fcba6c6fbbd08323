#include "question.hpp"

#include <algorithm>
#include <cmath>

namespace jbound {
namespace {

/// Below this length a refutation takes some core-seconds at least, and soon far more. It then pays
/// to have thousands of subtrees, which parts can share.
constexpr Int costly_length(Int k) {
  return k + 2 * k * k / 15 + k * k * k * k / 1'200'000;
}

}  // namespace

double usual_value(Int k) {
  const double log = std::log(static_cast<double>(std::max<Int>(k, 3)));
  return static_cast<double>(k) * log * log;
}

Int shallow_depth(Int k) {
  return std::min<Int>(Subtrees::usual_depth({std::min(k, kMaxExactK)}), 4);
}

/// A scout takes no arc: it misses some coverings, and their mirror images give it a second chance.
Question Question::at(const Problem& problem, Int n, bool scouting) {
  const Int depth = Subtrees::usual_depth(problem);
  if (scouting) return {problem, n, depth, true};
  return {problem, n, depth, false, Arc::serving(depth, 1, easy_length(problem.k))};
}

Question Question::fixed(const Problem& problem, Int n, Int depth) {
  return {problem, n, depth, false, Arc::serving(depth, n, n)};
}

/// A length above the easy one would only cost more.
Question Question::proving(const Problem& problem, Int bound) {
  const Int k = problem.k;
  const Int n = problem.length_to_refute(bound);
  if (problem.has_choice()) return fixed(problem, n, Subtrees::usual_depth(problem));
  const Int deep = std::min<Int>(Subtrees::usual_depth({std::min(k, kMaxExactK)}), 6);
  return fixed(problem, std::min(n, easy_length(k)),
               n < costly_length(k) ? deep : shallow_depth(k));
}

}  // namespace jbound
