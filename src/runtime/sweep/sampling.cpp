#include "sampling.hpp"

#include <algorithm>
#include <cmath>
#include <random>

namespace jbound {
namespace {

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

double sampled_cost(std::vector<Sampled> nodes, Int count, Int seed,
                    const std::function<Probe(const Piece&)>& probe) {
  std::mt19937_64 random(seed);
  double whole = 0;
  while (!nodes.empty()) {
    std::vector<Sampled> left;
    for (const Sampled& one : thinned(std::move(nodes), count, random)) {
      auto [cost, rest] = probe(one.piece);
      whole += cost * one.stands_for;
      for (OpenNode& open : rest) {
        const double slack = static_cast<double>(open.slack) / 1000;
        left.push_back({{one.piece.subtree, std::move(open.path)},
                        one.stands_for,
                        std::exp(3 * std::sqrt(std::max(0.0, slack)))});
      }
    }
    nodes = std::move(left);
  }
  return whole;
}

}  // namespace jbound
