#include "estimate.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <random>

#include "ranking.hpp"

namespace jbound {
namespace {

struct Sampled {
  Piece piece;
  double stands_for = 1;  // so many nodes
  double guess = 1;       // at its work, relative to the others'
};

/// About `count` of them, drawn at even steps along their guessed work.
std::vector<Sampled> thinned(std::vector<Sampled> all, Int count, std::mt19937_64& random) {
  if (std::ssize(all) <= count) return all;
  double step = 0;
  for (const Sampled& one : all) step += one.stands_for * one.guess / static_cast<double>(count);
  std::vector<Sampled> kept;
  double ahead = std::generate_canonical<double, 32>(random);
  for (Sampled& one : all) {
    const double chance = std::min(1.0, one.stands_for * one.guess / step);
    if ((ahead -= chance) >= 0) continue;
    ahead += 1;
    one.stands_for /= chance;
    kept.push_back(std::move(one));
  }
  return kept;
}

}  // namespace

Estimate estimate_refutation(const Question& question, bool checked) {
  const Primes primes = question.primes();
  const Ranking ranking(question);
  std::vector<Sampled> nodes;
  nodes.reserve(ranking.order.size());
  for (const Int subtree : ranking.order) nodes.push_back({{subtree}, 1, ranking.shares[subtree]});

  // Enough for the lanes to fill, and for a second or so at each level.
  const Int budget = std::max<Int>(15'000'000, 40 * question.n * question.k());
  const Int count = std::max<Int>(4, 600'000'000 / budget);
  std::mt19937_64 random(question.n);
  double whole = 0;
  double spent = 0;
  const auto start = std::chrono::steady_clock::now();
  while (!nodes.empty()) {
    std::vector<Sampled> left;
    for (const Sampled& one : thinned(std::move(nodes), count, random)) {
      SearchOutcome outcome = checked
                                  ? SearchOutcome(check_piece(primes, question, one.piece, budget))
                                  : search_piece(primes, question, one.piece, budget);
      spent += static_cast<double>(outcome.work);
      whole += static_cast<double>(outcome.work) * one.stands_for;
      for (OpenNode& open : outcome.rest) {
        const double slack = static_cast<double>(open.slack) / 1000;
        left.push_back({{one.piece.subtree, std::move(open.path)},
                        one.stands_for,
                        std::exp(3 * std::sqrt(std::max(0.0, slack)))});
      }
    }
    nodes = std::move(left);
  }
  const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  return {whole, time.count() * whole / std::max(1.0, spent)};
}

std::string core_hours_text(double seconds) {
  const double hours = seconds / 3600;
  if (hours < 99.5 || hours >= 1e6) return fmt::format("{:.2g} core-hours", hours);
  const double unit = std::pow(10, std::floor(std::log10(hours)) - 1);
  return fmt::format("{:.0f} core-hours", std::round(hours / unit) * unit);
}

}  // namespace jbound
