// The draw of `verify --spot`.
#pragma once

#include <span>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// The places of `count` different items, or of all if there are no more. The draws take turns: one
/// in proportion to the work, which must be at least 1, and one evenly. The same seed gives the
/// same on every machine.
std::vector<Int> drawn_by_turns(std::span<const Int> work, Int count, Int seed);

}  // namespace jbound
