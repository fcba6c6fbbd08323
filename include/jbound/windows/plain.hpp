// The definition of phi_min and phi_max: slide a window over one period.
#pragma once

#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

struct Extremes {
  Int least = 0;
  Int most = 0;
};

/// Time O(P_k + m) a call, memory O(P_k); for 1 <= k <= 8.
class PlainWindows {
 public:
  explicit PlainWindows(Int k);

  /// phi_min(m,k) and phi_max(m,k), for m >= 0.
  [[nodiscard]] Extremes extremes(Int m) const;

 private:
  std::vector<std::int32_t> count_;  // count_[x] = phi(0,x,k), over two periods
};

}  // namespace jbound
