// Coverings of 0 .. n-1 by one residue class for each of p_2 .. p_k. One of length n proves
// h(k) >= 2n + 2, and the longest gives h(k). docs/methods/coverings.md has the proofs.
#pragma once

#include "jbound/arith/primes.hpp"

namespace jbound {

/// The class of p_i is at index i - 2. The Primes that go with them must reach p_k.
using Residues = std::vector<Int>;

struct Covering {
  Int length = 0;
  Residues residues;
};

/// The least position >= 0 that no class holds, for residues from 0 to p_i - 1.
/// Time O(n log log p_k).
Int covered_length(const Primes& primes, const Residues& residues);

/// The same classes, moved so that their whole run around `position` begins at 0. If no class
/// holds that position, it is the run just after. Residues and position may be any integers.
Covering run_around(const Primes& primes, Residues residues, Int position);

/// The least positive s such that each of s, s + 1, ..., s + 2n shares a factor with P_k, for the
/// position x standing at s + 2x + 1. Residues may be any integers. Time O(k^2).
BigInt run_start(const Primes& primes, const Residues& residues);

}  // namespace jbound
