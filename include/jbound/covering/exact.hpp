// The exhaustive search for coverings, in subtrees. docs/methods/weighted-search.md argues each
// rule.
#pragma once

#include "jbound/covering/weighted_search.hpp"

namespace jbound {

inline constexpr Int kMaxExactK = 100;
inline constexpr Int kMaxSubtreeLength = 2000;
inline constexpr Int kMaxSubtreeDepth = 7;

/// A subtree fixes the classes of p_2 .. p_depth; more of them as k grows.
/// For 1 <= k <= kMaxExactK.
Int subtree_depth(Int k);
Int subtree_count(Int k);

/// The node of a subtree. The digits of its number, lowest first, are the residues: that of p_i
/// runs from 0 to p_i - 2. For 1 <= depth <= primes.count(), and a number with no further digit.
Path subtree_path(const Primes& primes, Int depth, Int subtree);

/// By subtree: how many of 0 .. n-1 its classes hold. With `may_leave_out`, each prime has one more
/// digit, for no class. For 1 <= depth <= kMaxSubtreeDepth and 0 <= n <= kMaxSearchLength.
std::vector<Int> subtree_holdings(Int depth, Int n, bool may_leave_out = false);

/// The subtrees, from those that hold most. Equals keep their order.
std::vector<Int> fullest_first(const std::vector<Int>& holdings);

/// A covering of length n or more. There is none only if no covering of the subtree has that
/// length and leaves position -1 open. For 0 <= subtree < subtree_count(k) and
/// 0 <= n <= kMaxSubtreeLength. Near n = h(k) / 2 the time grows exponentially with k.
std::optional<Covering> search_subtree(Int k, Int subtree, Int n);

/// The longest covering that search_subtree gives, if it has length n or more. Which one is
/// returned does not depend on n. The limits are the same.
std::optional<Covering> longest_in_subtree(Int k, Int subtree, Int n);

}  // namespace jbound
