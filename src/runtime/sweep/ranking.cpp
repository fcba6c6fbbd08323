#include "ranking.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace jbound {
namespace {

/// The log of a subtree's work falls by about this with each standard deviation of open positions.
constexpr double kSlope = 1.2;

std::vector<double> costs_of(const std::vector<Int>& held) {
  const auto count = static_cast<double>(held.size());
  const double mean = static_cast<double>(std::reduce(held.begin(), held.end())) / count;
  double variance = 0;
  for (const Int one : held) variance += std::pow(static_cast<double>(one) - mean, 2) / count;
  const double slope = kSlope / std::max(1.0, std::sqrt(variance));
  std::vector<double> costs;
  costs.reserve(held.size());
  for (const Int one : held) costs.push_back(std::exp(slope * (static_cast<double>(one) - mean)));
  return costs;
}

}  // namespace

Ranking::Ranking(const Question& question, std::vector<Int> subtrees) : order(std::move(subtrees)) {
  const std::vector<Int> held = question.subtrees().holdings(question.n);
  std::ranges::sort(order, {}, [&](Int subtree) { return std::pair(-held[subtree], subtree); });
  ranks.assign(held.size(), kUnranked);
  for (Int rank = 0; const Int subtree : order) ranks[subtree] = rank++;
  const std::vector<double> costs = costs_of(held);
  double total = 0;
  for (const Int subtree : order) total += costs[subtree];
  shares.resize(held.size());
  for (const Int subtree : order) shares[subtree] = costs[subtree] / total;
}

}  // namespace jbound
