// The published values of h(k). A computation uses them only where its options say so.
#pragma once

#include "jbound/arith/integer.hpp"

namespace jbound {

inline constexpr Int kPublishedCount = 64;

/// h(k) for 1 <= k <= kPublishedCount, from OEIS A048670.
Int published_h(Int k);

/// Who computed published_h(k), for the same k.
const char* published_source(Int k);

}  // namespace jbound
