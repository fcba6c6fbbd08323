// Coverings by any odd primes, not only the first. docs/methods/every-n.md has the proofs.
#pragma once

#include "jbound/covering/pool.hpp"

namespace jbound {

/// In Residues, this stands for a prime that the covering does not use. The functions of
/// covering.hpp do not take it.
inline constexpr Int kLeftOut = -1;

/// The odd primes that a covering uses, rising, and the class of each.
struct Selection {
  std::vector<Int> primes;
  std::vector<Int> residues;

  bool operator==(const Selection&) const = default;
};

/// The greatest prime of a Selection.
inline constexpr Int kMaxSelectedPrime = kMaxSearchLength;

/// From one form to the other. Each checks that its argument is as described, and that each
/// residue is from 0 to p - 1.
Selection selection_of(const Residues& residues);
Residues residues_of(const Selection& selection);

/// The least position >= 0 that no class holds. It checks the selection likewise.
Int covered_length(const Selection& selection);

/// The least positive s such that each of s, s + 1, ..., s + 2n shares a factor with twice the
/// product of the primes, for the position x standing at s + 2x + 1. It checks likewise.
BigInt run_start(const Selection& selection);

/// The pool that lists p_2 .. p_last, for 1 <= last <= kMaxK.
Pool pool_to(Int last, Int count);

/// Gives the primes that a search has left over one open position each, and position n to the
/// rest. They are the least that have no class, up to `count` odd primes in all. The outcome must
/// be that of a pool whose list `primes` reaches, with this count and length.
SearchOutcome completed(const Primes& primes, Int count, Int n, PoolOutcome outcome);

}  // namespace jbound
