// From a table of bounds to a theorem: h(k) <= c f(k) on a whole range, with c rounded up.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "jbound/arith/integer.hpp"

namespace jbound {

enum class Shape { kSquare, kSquareLog };  ///< f(k) = k^2, or k^2 ln k

struct RangeConstant {
  Int first = 0;     ///< the theorem holds for first <= k <= last
  Int last = 0;      ///<
  Int tightest = 0;  ///< the k that forces the constant
  Int scaled = 0;    ///< 10^5 c

  /// c with its five decimals, for scaled >= 0.
  [[nodiscard]] std::string text() const;
};

/// The least five-decimal c that `bounds` (k -> upper bound on h(k)) prove from k = first >= 2 to
/// their last k. As h increases, a bound also serves every smaller k, which closes the gaps
/// between samples. Empty if no bound has k >= first. No k may exceed kMaxK, the bounds from
/// `first` on must be positive, and 10^5 c must fit an Int.
std::optional<RangeConstant> range_constant(const std::map<Int, Int>& bounds, Int first,
                                            Shape shape);

}  // namespace jbound
