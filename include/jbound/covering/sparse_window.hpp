// Windows of m consecutive integers with few survivors, that is, few coprime to P_k. Each bounds
// phi_min(m,k) from above. docs/methods/sparse-windows.md has the idea.
#pragma once

#include <algorithm>
#include <optional>

#include "jbound/covering/covering.hpp"

namespace jbound {

inline constexpr Int kMaxWindowLength = 1'000'000;
inline constexpr Int kMaxWindowK = 10'000;

/// The window begins at the even integer run_start(primes, residues), so its odd integers are the
/// positions 0 to m/2 - 1 of a covering.
struct SparseWindow {
  Int count = 0;  ///< of survivors: the positions that no class holds
  Residues residues;
};

/// Counts the survivors. For 1 <= m <= kMaxWindowLength, residues from 0 to p_i - 1, and primes
/// that reach p_k. There are fewer than kMaxWindowK residues.
SparseWindow window_of(const Primes& primes, Int m, Residues residues);

/// The residues of the window that begins at any even offset. For 1 <= k <= primes.count().
Residues residues_at(const Primes& primes, Int k, const BigInt& offset);

struct WindowSearch {
  Int m = 1;  ///< from 1 to kMaxWindowLength
  Int k = 1;  ///< from 1 to kMaxWindowK, and within the primes
  Int seed = 0;
  Int enough = 0;                     ///< an attempt ends when it has no more survivors than this
  std::optional<Residues> from = {};  ///< k - 1 residues to start from; no result is worse
};

/// One of the attempts, numbered from 0, of the job "window". It depends on its arguments alone.
/// The first takes up to about 20 s.
SparseWindow window_attempt(const Primes& primes, const WindowSearch& search, Int attempt);

/// How many times as long as the first that attempt takes. For attempt >= 0.
constexpr Int window_attempt_length(Int attempt) {
  return std::min<Int>(8, 1 + require_range("the attempt", attempt, 0, INT64_MAX) / 8);
}

}  // namespace jbound
