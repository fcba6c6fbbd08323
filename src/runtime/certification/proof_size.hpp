// How large a proof will be, from a sample of it that is counted and not kept.
#pragma once

#include "certificate/proof_file.hpp"

namespace jbound::certificate {

struct ProofSize {
  double bytes = 0;
  std::optional<Counterexample> found = {};  ///< if the sample has met one; then there is no size
};

/// It takes a few percent of the proof's own time, but at least some milliseconds and at most some
/// seconds. It depends on the formula alone.
ProofSize estimate_proof(const Formula& formula);

}  // namespace jbound::certificate
