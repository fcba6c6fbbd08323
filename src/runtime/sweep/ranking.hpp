// Which subtrees are the likeliest to hold a covering: those that leave the fewest positions open.
// They also hold most of the work.
#pragma once

#include "question.hpp"

namespace jbound {

/// What one more open position takes off the log of a subtree's work.
double work_slope(const Question& question);

struct Ranking {
  static constexpr Int kUnranked = -1;

  /// Of those that a proof needs, or of some.
  explicit Ranking(const Question& question) : Ranking(question, question.subtrees().needed()) {}
  Ranking(const Question& question, std::vector<Int> subtrees);

  std::vector<Int> order;  ///< those subtrees, by open positions and then by number
  std::vector<Int> ranks;  ///< by subtree: its place in that order, or kUnranked
  /// By subtree: a guess at its share of the work, for progress and estimates. They add up to 1.
  std::vector<double> shares;
};

}  // namespace jbound
