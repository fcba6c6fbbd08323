// What a false claim gets in place of a proof.
#pragma once

#include "certificate/proof_file.hpp"

namespace jbound::certificate {

/// A line that gives the integers which show it. Throws referee::Rejection unless the referee finds
/// that the covering is long enough, and for a gap no longer.
std::string witness_text(const Claim& claim, const Counterexample& found);

}  // namespace jbound::certificate
