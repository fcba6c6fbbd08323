#include "ranking.hpp"

#include <algorithm>
#include <cmath>

namespace jbound {
namespace {

/// So much of the work goes to all subtrees alike.
constexpr double kEvenShare = 0.03;

}  // namespace

/// It is fitted to the records of h(k) and H(k) from k = 40 on, and is less where the trees are
/// small, or the length far above h(k).
double work_slope(const Question& question) {
  const auto k = static_cast<double>(question.k());
  const double nearness = usual_value(question.k()) / static_cast<double>(question.bound() + 1);
  return 0.75 * std::clamp((k - 30) / 24, 0.2, 1.0) * std::pow(std::min(1.0, nearness), 3);
}

Ranking::Ranking(const Question& question, std::vector<Int> subtrees) {
  const std::vector<Int> held = question.subtrees().holdings(question.n);
  order = fullest_first(held, std::move(subtrees));
  ranks.assign(held.size(), kUnranked);
  for (Int rank = 0; const Int subtree : order) ranks[subtree] = rank++;
  shares.resize(held.size());
  const double slope = work_slope(question);
  double total = 0;
  for (const Int subtree : order) {
    total += shares[subtree] =
        std::exp(slope * static_cast<double>(held[subtree] - held[order[0]]));
  }
  for (const Int subtree : order) {
    shares[subtree] =
        (1 - kEvenShare) * shares[subtree] / total + kEvenShare / static_cast<double>(order.size());
  }
}

}  // namespace jbound
