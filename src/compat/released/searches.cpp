// The released searches, one set for the first primes and one for any, as calls that take a
// Problem.
#include <algorithm>

#include "covering/search/solve.hpp"
#include "covering/search/subtrees.hpp"
#include "jbound/covering/any_exact.hpp"

namespace jbound {
namespace {

Problem first_primes(const Primes& primes, Int k) {
  return {require_range("k", k, 1, std::min(kMaxSearchK, primes.count()))};
}

Problem any_odd_primes(Int count) {
  return {require_range("the number of odd primes", count, 0, kMaxExactK), Among::kAnyPrimes,
          Parity::kOdd};
}

/// Their numbers do not depend on k.
Subtrees subtrees_of(char function, Int depth) {
  return {Problem::of(function, 1), depth};
}

}  // namespace

SearchOutcome weighted_search(const Primes& primes, Int k, Int n, const Path& node,
                              const SearchOptions& options) {
  return solve(first_primes(primes, k), primes, n, node, options);
}

SearchOutcome scouting_search(const Primes& primes, Int k, Int n, const Path& node, Int budget) {
  return scout(first_primes(primes, k), primes, n, node, {budget});
}

Int subtree_depth(Int k) {
  return Subtrees::usual_depth({k});
}

Int subtree_count(Int k) {
  return subtrees_of('h', subtree_depth(k)).count();
}

Path subtree_path(const Primes& primes, Int depth, Int subtree) {
  return subtrees_of('h', depth).node(primes, subtree);
}

std::vector<Int> subtree_holdings(Int depth, Int n, bool may_leave_out) {
  return subtrees_of(may_leave_out ? 'H' : 'h', depth).holdings(n);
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

Primes any_search_primes(Int count, Int n) {
  return any_odd_primes(count).primes(n);
}

SearchOutcome any_search(const Primes& primes, Int count, Int n, const Path& node,
                         const SearchOptions& options) {
  return solve(any_odd_primes(count), primes, n, node, options);
}

SearchOutcome any_scouting(const Primes& primes, Int count, Int n, const Path& node, Int budget) {
  return scout(any_odd_primes(count), primes, n, node, {budget});
}

Int any_subtree_depth(Int k) {
  return Subtrees::usual_depth(Problem::of('H', k));
}

Int any_subtree_count(Int depth) {
  return subtrees_of('H', depth).count();
}

Path any_subtree_path(const Primes& primes, Int depth, Int subtree) {
  return subtrees_of('H', depth).node(primes, subtree);
}

}  // namespace jbound
