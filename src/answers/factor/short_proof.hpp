// Proofs of primality for an n such that n - 1 or n + 1 is mostly a power of 2, as for Mersenne's
// primes. Each takes one power modulo n. FLINT's own would also prove the odd part prime, at any
// cost.
#pragma once

#include "jbound/arith/integer.hpp"

namespace jbound {

/// For n >= 2: whether 2^e divides n - 1 or n + 1, for an e with (2^e - 1)^2 > n and a bit to
/// spare.
bool suits_short_proof(const BigInt& n);

/// For n >= 2: whether it has proved n prime.
bool passes_short_proof(const BigInt& n);

}  // namespace jbound
