#include "jbound/covering/any_exact.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace jbound {
namespace {

Int last_index(Int count, Int n) {
  return std::max(require_range("the number of odd primes", count, 0, kMaxExactK) + 1,
                  primes_below(require_range("the length", n, 0, kMaxSearchLength)));
}

/// A covering of length n or more, from the subtrees that begin with `subtree`. That moves on to
/// the one that holds it.
std::optional<Covering> next_covering(Int count, Int n, Int depth, Int& subtree) {
  const Primes primes = any_search_primes(count, n);
  for (const Int end = any_subtree_count(depth); subtree < end; ++subtree) {
    const Path node = any_subtree_path(primes, depth, subtree);
    if (auto found = any_search(primes, count, n, node).covering) return found;
  }
  return std::nullopt;
}

}  // namespace

Primes any_search_primes(Int count, Int n) {
  return Primes(last_index(count, n));
}

SearchOutcome any_search(const Primes& primes, Int count, Int n, const Path& node,
                         const SearchOptions& options) {
  const Pool pool = pool_to(last_index(count, n), count);
  return completed(primes, count, n, pool_search(primes, pool, n, node, options));
}

SearchOutcome any_scouting(const Primes& primes, Int count, Int n, const Path& node, Int budget) {
  const Pool pool = pool_to(last_index(count, n), count);
  return completed(primes, count, n, pool_scouting(primes, pool, n, node, budget));
}

/// Stored checkpoints number the subtrees, so this must not change.
Int any_subtree_depth(Int k) {
  if (require_range("k", k, 1, kMaxExactK) < 20) return 1;
  if (k < 44) return k < 30 ? 3 : 4;
  return k < 54 ? 5 : 6;
}

Int any_subtree_count(Int depth) {
  return Primes(require_range("the depth", depth, 1, 10)).primorial(depth).get_si() / 2;
}

Path any_subtree_path(const Primes& primes, Int depth, Int subtree) {
  require_range("the depth", depth, 1, primes.count());
  Int digits = require_range("the subtree", subtree, 0, INT64_MAX);
  Path path;
  for (Int i = 2; i <= depth; digits /= primes[i++]) {
    const Int digit = digits % primes[i];
    if (digit < primes[i] - 1) {
      path.push_back({.index = i, .residue = digit});
      continue;
    }
    for (Int residue = 0; residue < digit; ++residue) path.push_back({i, residue, true});
  }
  if (digits > 0) refuse_range("the subtree", subtree, 0, primes.primorial(depth).get_si() / 2 - 1);
  return path;
}

AnyExact any_exact(Int k) {
  const Int depth = any_subtree_depth(k);
  Covering longest{-1, {}};
  const auto scouted = [&](Int n) {
    return any_scouting(any_search_primes(k - 1, n), k - 1, n, {}).covering;
  };
  while (const auto found = scouted(longest.length + 1)) longest = *found;
  for (Int subtree = 0;
       const auto found = next_covering(k - 1, longest.length + 1, depth, subtree);) {
    longest = *found;
  }
  const Int value = 2 * longest.length + 2;
  Int subtree = 0;
  if (const auto odd = next_covering(k, value, 1, subtree)) throw odd_n_exceeds(k, *odd);
  return {value, selection_of(longest.residues)};
}

std::runtime_error odd_n_exceeds(Int k, const Covering& covering) {
  const Selection selection = selection_of(covering.residues);
  return std::runtime_error(fmt::format(
      "H({}) is not attained by an even n, and this program cannot store it: the primes {} with "
      "the classes {} cover {} integers",
      k, fmt::join(selection.primes, ","), fmt::join(selection.residues, ","), covering.length));
}

}  // namespace jbound
