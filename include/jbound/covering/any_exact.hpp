// H(k), the greatest g(n) over all n with k distinct prime factors. If the longest covering by any
// k - 1 odd primes has length L, the even n reach 2L + 2. The odd n reach no more just if no k odd
// primes cover 2L + 2 positions, and a second search shows that. docs/methods/every-n.md has the
// proofs.
#pragma once

#include "jbound/covering/exact.hpp"
#include "jbound/covering/selection.hpp"

namespace jbound {

/// All the primes that a search for any `count` odd primes at the length n can name.
/// For 0 <= count <= kMaxExactK and 0 <= n <= kMaxSearchLength.
Primes any_search_primes(Int count, Int n);

/// As weighted_search() and scouting_search(), for any `count` odd primes. A covering's residues
/// hold kLeftOut for the primes that it skips. `primes` must reach as far as any_search_primes().
SearchOutcome any_search(const Primes& primes, Int count, Int n, const Path& node,
                         const SearchOptions& options = {});
SearchOutcome any_scouting(const Primes& primes, Int count, Int n, const Path& node,
                           Int budget = INT64_MAX);

/// A subtree gives each of p_2 .. p_depth a class, or leaves it out. For 1 <= k <= kMaxExactK.
Int any_subtree_depth(Int k);

/// For 1 <= depth <= 10.
Int any_subtree_count(Int depth);

/// As subtree_path(), but a digit runs to p_i - 1, which forbids every class of p_i.
Path any_subtree_path(const Primes& primes, Int depth, Int subtree);

struct AnyExact {
  Int value = 0;      ///< H(k)
  Selection witness;  ///< k - 1 odd primes that cover value / 2 - 1 positions
};

/// On one core and with no referee, for 1 <= k <= kMaxExactK. The time grows exponentially. Throws
/// odd_n_exceeds() if it has to.
AnyExact any_exact(Int k);

/// For a k at which some odd n has a greater g than all even ones. No such k is known.
std::runtime_error odd_n_exceeds(Int k, const Covering& covering);

}  // namespace jbound
