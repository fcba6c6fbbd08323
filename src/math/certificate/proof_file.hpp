// The proof that a formula has no solution. It settles the first primes in every way, and has the
// search refute each of those subtrees.
#pragma once

#include "formula.hpp"

namespace jbound::certificate {

/// What shows a claim to be false. The covering is at least as long as the problem's block asks.
struct Counterexample {
  Problem problem;
  Covering covering;
};

/// Writes the proof, in memory that does not grow with it. If the search finds a counterexample
/// instead, what has been written is of no use.
std::optional<Counterexample> write_proof(const Formula& formula, TextStream& out);

/// A search that write_proof() makes.
struct Subtree {
  const Case* within;
  Path node;
};

/// All those for a block, in their order.
std::vector<Subtree> subtrees_of(const Block& block);

}  // namespace jbound::certificate
