#include "jbound/covering/exact.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace jbound {

/// Stored checkpoints number the subtrees, so this must not change.
Int subtree_depth(Int k) {
  if (require_range("k", k, 1, kMaxExactK) < 20) return 1;
  if (k < 42) return k < 30 ? 4 : 5;
  return k < 60 ? 6 : 7;
}

Int subtree_count(Int k) {
  const Int depth = subtree_depth(k);
  return Primes(depth).totient(depth).get_si();
}

Path subtree_path(const Primes& primes, Int depth, Int subtree) {
  require_range("the depth", depth, 1, primes.count());
  Int digits = require_range("the subtree", subtree, 0, INT64_MAX);
  Path path;
  for (Int i = 2; i <= depth; digits /= primes[i++] - 1) {
    path.push_back({.index = i, .residue = digits % (primes[i] - 1)});
  }
  if (digits > 0) refuse_range("the subtree", subtree, 0, primes.totient(depth).get_si() - 1);
  return path;
}

std::vector<Int> subtree_holdings(Int depth, Int n, bool may_leave_out) {
  using Bits = std::vector<std::uint64_t>;
  require_range("the length", n, 0, kMaxSearchLength);
  const Primes primes(require_range("the depth", depth, 1, kMaxSubtreeDepth));
  const Int words = ceil_div(n, 64);
  Bits held(words);  // by subtree of the primes so far, one after another
  Int count = 1;
  for (Int i = 2; i <= depth; ++i) {
    const Int digits = primes[i] - (may_leave_out ? 0 : 1);
    Bits wider;
    wider.reserve(held.size() * digits);
    for (Int residue = 0; residue < digits; ++residue) {
      Bits members(words);  // none for the digit that leaves the prime out
      for (Int x = residue; x < n && residue < primes[i] - 1; x += primes[i]) {
        members[x / 64] |= std::uint64_t{1} << (x % 64);
      }
      for (Int at = 0; at < count * words; at += words) {
        for (Int word = 0; word < words; ++word) wider.push_back(held[at + word] | members[word]);
      }
    }
    held = std::move(wider);
    count *= digits;
  }
  std::vector<Int> counts(count);
  for (Int subtree = 0, at = 0; subtree < count; ++subtree) {
    for (Int word = 0; word < words; ++word) counts[subtree] += std::popcount(held[at++]);
  }
  return counts;
}

std::vector<Int> fullest_first(const std::vector<Int>& holdings) {
  std::vector<Int> order(holdings.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater{}, [&](Int subtree) { return holdings[subtree]; });
  return order;
}

std::optional<Covering> search_subtree(Int k, Int subtree, Int n) {
  require_range("the subtree", subtree, 0, subtree_count(k) - 1);
  require_range("the length", n, 0, kMaxSubtreeLength);
  const Primes primes(k);
  return weighted_search(primes, k, n, subtree_path(primes, subtree_depth(k), subtree)).covering;
}

std::optional<Covering> longest_in_subtree(Int k, Int subtree, Int n) {
  std::optional<Covering> best;
  while (const auto found = search_subtree(k, subtree, best ? best->length + 1 : n)) best = found;
  if (!best) return best;
  const std::optional<Covering> standard = search_subtree(k, subtree, best->length);
  return standard ? standard : best;
}

}  // namespace jbound
