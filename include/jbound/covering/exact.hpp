// The exhaustive search for coverings, in subtrees. docs/coverings.md argues each pruning rule.
#pragma once

#include <optional>

#include "jbound/covering/covering.hpp"

namespace jbound {

inline constexpr Int kMaxExactK = 70;

/// A subtree fixes the classes of the first few odd primes; more of them as k grows.
/// For 1 <= k <= kMaxExactK.
Int subtree_count(Int k);

/// A covering of length n or more. There is none only if no covering of the subtree has that
/// length and leaves position -1 open. For 0 <= subtree < subtree_count(k) and 0 <= n <= 1000.
/// Near n = h(k) / 2 the time grows exponentially with k.
std::optional<Covering> search_subtree(Int k, Int subtree, Int n);

/// The longest covering that search_subtree gives, if it has length n or more. Which one is
/// returned does not depend on n. The limits are the same.
std::optional<Covering> longest_in_subtree(Int k, Int subtree, Int n);

}  // namespace jbound
