// Reflection spares half of the subtrees. Where p_2 .. p_depth all have a class, they hold the x
// for which a + x shares a factor with their product P, for one *offset* a modulo P. A covering of
// n positions, read backwards, is one with the offset -(a + n - 1). So it is enough to search an
// arc of about P / 2 offsets.
//
// That fits with leaving position -1 open. Move a covering down along the arc while it stays one.
// It stops where -1 is open, or else at the arc's first offset, the *pivot*, which is searched with
// any start. docs/methods/weighted-search.md#reflection has the proof.
#pragma once

#include <optional>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// The product of p_2 .. p_depth. For 1 <= depth <= kMaxSubtreeDepth.
Int offset_period(Int depth);

struct Arc {
  Int first = 0;
  Int last = 0;

  /// For every length from `shortest` to `longest`, both at least 0. None if it would spare
  /// nothing.
  static std::optional<Arc> serving(Int depth, Int shortest, Int longest);

  /// Whether it has each offset at which the middle of n positions is from 0 to P / 2.
  [[nodiscard]] bool serves(Int depth, Int n) const;

  bool operator==(const Arc&) const = default;
};

}  // namespace jbound
