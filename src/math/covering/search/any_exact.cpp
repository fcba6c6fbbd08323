#include "jbound/covering/any_exact.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solve.hpp"
#include "subtrees.hpp"

namespace jbound {
namespace {

/// A covering of length n or more, from the subtrees that begin with `subtree`. That moves on to
/// the one that holds it.
std::optional<Covering> next_covering(const Problem& problem, Int n, Int depth, Int& subtree) {
  const Primes primes = problem.primes(n);
  const Subtrees subtrees(problem, depth);
  for (const Int end = subtrees.count(); subtree < end; ++subtree) {
    if (auto found = solve(problem, primes, n, subtrees.node(primes, subtree)).covering)
      return found;
  }
  return std::nullopt;
}

}  // namespace

AnyExact any_exact(Int k) {
  const Problem even = Problem::of('H', k);
  const Int depth = Subtrees::usual_depth(even);
  Covering longest{-1, {}};
  const auto scouted = [&](Int n) { return scout(even, even.primes(n), n, {}).covering; };
  while (const auto found = scouted(longest.length + 1)) longest = *found;
  for (Int subtree = 0;
       const auto found = next_covering(even, longest.length + 1, depth, subtree);) {
    longest = *found;
  }
  const Int value = even.value_of(longest.length);
  const Problem odd = even.sequel().value();
  Int subtree = 0;
  if (const auto found = next_covering(odd, odd.length_to_refute(value), 1, subtree)) {
    throw odd_n_exceeds(k, *found);
  }
  return {value, even.selection(longest.residues)};
}

std::runtime_error odd_n_exceeds(Int k, const Covering& covering) {
  const Selection selection = selection_of(covering.residues);
  return std::runtime_error(fmt::format(
      "H({}) is not attained by an even n, and this program cannot store it: the primes {} with "
      "the classes {} cover {} integers",
      k, fmt::join(selection.primes, ","), fmt::join(selection.residues, ","), covering.length));
}

}  // namespace jbound
