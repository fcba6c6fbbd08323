#include "question.hpp"

#include <algorithm>

namespace jbound {

/// Far above h(k), small subtrees would close before they filled the lanes. Checkpoints of `refute`
/// number them, so this depth must not change. A length above the easy one would only cost more.
Question Question::proving(const Problem& problem, Int bound) {
  constexpr Int kDeepest = 4;
  const Int n = problem.length_to_refute(bound);
  if (problem.has_choice()) return at(problem, n);
  return {problem, std::min(n, easy_length(problem.k)),
          std::min(Subtrees::usual_depth({std::min(problem.k, kMaxExactK)}), kDeepest)};
}

}  // namespace jbound
