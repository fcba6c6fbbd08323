#include "ranking.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace jbound {
namespace {

/// The log of a subtree's work falls by about this with each standard deviation of open positions.
constexpr double kSlope = 1.2;

std::vector<double> shares_of(const std::vector<Int>& held) {
  const auto count = static_cast<double>(held.size());
  const double mean = static_cast<double>(std::reduce(held.begin(), held.end())) / count;
  double variance = 0;
  for (const Int one : held) variance += std::pow(static_cast<double>(one) - mean, 2) / count;
  const double slope = kSlope / std::max(1.0, std::sqrt(variance));
  std::vector<double> shares;
  shares.reserve(held.size());
  for (const Int one : held) shares.push_back(std::exp(slope * (static_cast<double>(one) - mean)));
  const double total = std::reduce(shares.begin(), shares.end());
  for (double& share : shares) share /= total;
  return shares;
}

}  // namespace

Ranking::Ranking(const Question& question) {
  const std::vector<Int> held = question.subtrees().holdings(question.n);
  order = fullest_first(held);
  ranks.resize(held.size());
  for (Int rank = 0; const Int subtree : order) ranks[subtree] = rank++;
  shares = shares_of(held);
}

}  // namespace jbound
