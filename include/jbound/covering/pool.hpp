// The weighted search in its general form, where the primes are drawn from a pool.
//
// A prime that is at least the length n holds one position, whatever its size. So a question about
// any odd primes, however large, is one about a list of those below n and a number: how many
// primes there are in all. docs/methods/every-n.md has the proofs.
#pragma once

#include "jbound/covering/weighted_search.hpp"

namespace jbound {

inline constexpr Int kMaxPoolCount = 100'000;

/// A covering uses `count` primes. Each is a listed one with a class, or holds a single position.
struct Pool {
  std::vector<Int> indices;  ///< of the listed primes, rising, from 2 on
  Int count = 0;
};

/// As SearchOutcome. In place of a covering it has a node whose taken classes leave no more
/// positions open than there are primes left.
struct PoolOutcome {
  std::optional<Path> covered = {};
  std::vector<OpenNode> rest = {};
  Int work = 0;
};

/// Searches below one node, as weighted_search() does. For up to 4000 listed primes, within
/// `primes`, 0 <= count <= kMaxPoolCount and 0 <= n <= kMaxSearchLength. The node's choices name
/// listed primes, and take no more than `count` classes.
PoolOutcome pool_search(const Primes& primes, const Pool& pool, Int n, const Path& node,
                        const SearchOptions& options = {});

/// The same as scouting_search() is: quick, and no proof.
PoolOutcome pool_scouting(const Primes& primes, const Pool& pool, Int n, const Path& node,
                          Int budget = INT64_MAX);

/// The positions from 0 to n - 1 that the node's taken classes leave open.
/// For 0 <= n <= kMaxEntries, and choices with 2 <= index <= primes.count() and residue >= 0.
std::vector<Int> open_positions(const Primes& primes, Int n, const Path& node);

}  // namespace jbound
