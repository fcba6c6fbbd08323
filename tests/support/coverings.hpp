// Nodes of the search drawn at random, and brute force below them.
#pragma once

#include "jbound/covering/weighted_search.hpp"
#include "support/oracle.hpp"

namespace jbound {

/// With up to so many choices, among all the primes.
inline Path random_node(Draw& draw, const Primes& primes, Int choices) {
  Path node;
  std::vector<char> used(primes.count() + 1);
  for (; choices > 0 && primes.count() > 1; --choices) {
    const Int index = draw(2, primes.count());
    if (used[index] != 0) continue;
    node.push_back({index, draw(0, primes[index] - 2), draw(0, 2) > 0});
    used[index] = node.back().forbidden ? 0 : 1;
  }
  return node;
}

/// Whether classes of p_i and all later primes hold the bits of `open`. They must keep to the node,
/// and leave position -1 open.
inline bool brute_holds(const Primes& primes, Int i, std::uint64_t open, const Path& node) {
  if (i > primes.count()) return open == 0;
  for (Int residue = 0; residue < primes[i] - 1; ++residue) {
    const auto breaks = [&](const Choice& choice) {
      return choice.index == i && choice.forbidden == (choice.residue == residue);
    };
    if (std::ranges::any_of(node, breaks)) continue;
    std::uint64_t left = open;
    for (Int x = residue; x < 64; x += primes[i]) left &= ~(std::uint64_t{1} << x);
    if (brute_holds(primes, i + 1, left, node)) return true;
  }
  return false;
}

/// For n < 64.
inline bool brute_coverable(const Primes& primes, Int n, const Path& node) {
  return brute_holds(primes, 2, (std::uint64_t{1} << n) - 1, node);
}

}  // namespace jbound
