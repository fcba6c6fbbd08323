// Re-solving: keep the classes of the first primes, and leave the rest to the weighted search.
// Its weights see which positions are hard to cover, which single moves do not. Where few positions
// stay open, it so gets some per cent further than annealing. Where it finds
// nothing, nothing is proven.
//
// Each function does about so much work towards the goal's target. It needs k <= kMaxSearchK, and
// makes no search for a target longer than kMaxSearchLength.
#pragma once

#include "annealer.hpp"

namespace jbound::annealing {

/// Short races supply the first classes.
void race_and_resolve(Annealer& annealer, Int work);

/// Goes through all choices for the first few primes, from those that hold most. It takes only
/// every `stride`-th, beginning with the `first`, so that several attempts can share them.
void resolve_fullest(Annealer& annealer, Int first, Int stride, Int work);

}  // namespace jbound::annealing
