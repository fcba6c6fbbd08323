// All the longest coverings, and so the least start of a longest run (OEIS A049300).
// docs/methods/least-start.md has the idea and the proof.
#pragma once

#include <set>

#include "jbound/arith/share.hpp"
#include "jbound/covering/covering.hpp"

namespace jbound {

/// Every choice of classes of p_2 .. p_k that covers 0 .. n-1, where n must be the greatest length
/// that any does: h(k) / 2 - 1. For 1 <= k <= kMaxExactK and 0 <= n <= kMaxSubtreeLength. It takes
/// about as long as the proof of h(k). Throws InputError if it meets a sign that n is wrong.
std::set<Residues> longest_coverings(Int k, Int n, const ShareListener& listener = {});

/// The least positive s such that each of s, s + 1, ..., s + 2n shares a factor with P_k.
/// For the same k and n.
BigInt least_run_start(Int k, Int n, const ShareListener& listener = {});

}  // namespace jbound
