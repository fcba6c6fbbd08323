#include "question.hpp"

#include <algorithm>
#include <cmath>

namespace jbound {
namespace {

/// Parts need many subtrees, but each takes some rounds to start. So a refutation gets more only
/// below lengths at which it costs more than that anyway: first some core-seconds, and soon far
/// more.
Int proving_depth(Int k, Int n) {
  const Int beyond = n - (k * k / 9 + 2 * k + 10);
  const Int fourth_power = k * k * k * k;
  const Int depth = beyond < fourth_power / 2'000'000   ? 6
                    : beyond < fourth_power / 1'200'000 ? 5
                                                        : 4;
  return std::min(Subtrees::usual_depth({std::min(k, kMaxExactK)}), depth);
}

/// The usual depth holds as far as any exact value, and so does the length.
Question proving_with_choice(const Problem& problem, Int bound) {
  const Int k = problem.k;
  const Int n = std::min(problem.length_to_refute(bound), ample_length(problem));
  if (bound / 2 > k * k / 9 + 2 * k + 20) return Question::fixed(problem, n, shallow_depth(k));
  const Problem capped{std::min(k, kMaxExactK), problem.among, problem.parity};
  return Question::fixed(problem, n, Subtrees::usual_depth(capped));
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

Question Question::proving(const Problem& problem, Int bound) {
  if (problem.has_choice()) return proving_with_choice(problem, bound);
  const Int k = problem.k;
  const Int n = problem.length_to_refute(bound);
  return fixed(problem, std::min(n, ample_length(problem)), proving_depth(k, n));
}

/// Few subtrees leave both ends open, so a gap is divided deeper than its cost would ask.
Question Question::of_gap(Int k, Int gap, bool scouting) {
  constexpr std::array kDeeperFrom{30, 56, 68};
  const Problem problem = Problem::of_gap(k, gap);
  const Int depth =
      k < 20 ? 1 : 4 + (std::ranges::upper_bound(kDeeperFrom, k) - kDeeperFrom.begin());
  return {problem, problem.length_of(gap), depth, scouting};
}

}  // namespace jbound
