// What `certify` is asked to prove, and whether that is known to be false.
#pragma once

#include "certificate/proof_file.hpp"
#include "common/part_option.hpp"

namespace jbound {

Options claim_options();
certificate::Claim read_claim(Settings& settings);

/// From the results that ship. A search might not meet it before the disk is full.
std::optional<certificate::Counterexample> shipped_counterexample(const certificate::Claim& claim);

}  // namespace jbound
