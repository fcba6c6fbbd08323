// The weighted search for a Problem. jbound/covering/weighted_search.hpp has its idea and its
// types.
#pragma once

#include "covering/problem.hpp"

namespace jbound {

/// Searches below one node for a covering of 0 .. n-1. The primes must reach as far as
/// problem.primes(n), and the node is as for weighted_search().
SearchOutcome solve(const Problem& problem, const Primes& primes, Int n, const Path& node,
                    const SearchOptions& options = {});

/// The same, tuned for a long refutation under the referee.
SearchOutcome prove(const Problem& problem, const Primes& primes, Int n, const Path& node,
                    const SearchOptions& options = {});

/// Names the trees that prove() makes, with their counted work and digests. Files record it.
inline constexpr Int kSearchVersion = 1;

/// As solve(), tuned for few leaves, since each is written down.
SearchOutcome prove_briefly(const Problem& problem, const Primes& primes, Int n, const Path& node,
                            const SearchOptions& options = {});

/// As solve(), but it gives up on unlikely nodes, and so proves nothing where it finds no covering.
/// Of the options it takes only the budget.
SearchOutcome scout(const Problem& problem, const Primes& primes, Int n, const Path& node,
                    const SearchOptions& options = {});

}  // namespace jbound
