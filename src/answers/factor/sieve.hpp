// FLINT's quadratic sieve, kept from harming its caller. It cannot be interrupted, it writes a
// file, and it crashes or never ends if that fails.
#pragma once

#include <functional>
#include <optional>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// A proper divisor of a composite n above 2^64 that is no perfect power. Nothing once is_over(),
/// if that is set, or if no process can be started, or no temporary folder takes the file.
std::optional<BigInt> sieved_divisor(const BigInt& n, const std::function<bool()>& is_over);

}  // namespace jbound
