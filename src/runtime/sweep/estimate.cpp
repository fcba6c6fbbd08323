#include "estimate.hpp"

#include <algorithm>
#include <cmath>
#include <ctime>

#include "ranking.hpp"
#include "sampling.hpp"

namespace jbound {

Estimate estimate_refutation(const Question& question, bool checked) {
  const Primes primes = question.primes();
  const Ranking ranking(question);
  std::vector<Sampled> nodes;
  nodes.reserve(ranking.order.size());
  for (const Int subtree : ranking.order) nodes.push_back({{subtree}, 1, ranking.shares[subtree]});

  // Enough for the lanes to fill, and for a second or so at each level.
  const Int budget = std::max<Int>(15'000'000, 40 * question.n * question.k());
  const Int count = std::max<Int>(4, 600'000'000 / budget);
  double spent = 0;
  const Int start = thread_microseconds();
  const double whole = sampled_cost(std::move(nodes), count, question.n, [&](const Piece& piece) {
    PieceOutcome outcome = checked ? check_piece(primes, question, piece, budget)
                                   : search_piece(primes, question, piece, budget);
    spent += static_cast<double>(outcome.work);
    return Probe{static_cast<double>(outcome.work), std::move(outcome.rest)};
  });
  const Int taken = thread_microseconds() - start;
  return {whole, static_cast<double>(taken) / 1e6 * whole / std::max(1.0, spent), taken};
}

/// Fitted to the times of k = 30 to 72, on the machine of docs/development/performance.md.
double usual_seconds(const Problem& problem, bool checked) {
  if (problem.parity == Parity::kOdd) return 0.01;
  const auto past = static_cast<double>(std::clamp<Int>(problem.k, 30, kMaxExactK) - 50);
  const auto short_of_fit = static_cast<double>(std::max<Int>(0, 30 - problem.k));
  const double log = problem.has_choice() ? 1.7 + 0.25 * past + 0.0015 * past * past
                                          : 1.9 + 0.315 * past + 0.0038 * past * past;
  return std::exp(log - 0.3 * short_of_fit) * (checked ? 1 : 0.8);
}

/// Each 2% above h(k) takes off a half or more at first, and less further on.
double usual_seconds(const Problem& problem, Int bound, bool checked) {
  const double above = std::max(1.0, static_cast<double>(bound) / usual_value(problem.k));
  const double exact = usual_seconds(problem, checked);
  return std::min(exact, std::pow(exact, std::pow(above, -6)));
}

Int thread_microseconds() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return Int{now.tv_sec} * 1'000'000 + now.tv_nsec / 1000;
}

}  // namespace jbound
