// What is known of h(k) and H(k) at one k: from the literature, from files, and computed now.
#pragma once

#include <future>

#include "jbound/app/sources.hpp"

namespace jbound {

struct Bound {
  Int value = 0;
  std::string source = {};
};

/// The upper bound where there is none yet.
inline constexpr Int kUnbounded = INT64_MAX;

/// Of one function at k.
struct Known {
  char function;
  Bound below = {};
  Bound above = {kUnbounded};

  [[nodiscard]] bool is_determined() const { return below.value == above.value; }
};

struct Knowledge {
  Known first{'h'};
  Known any{'H'};
};

/// It starts with what is at hand, and computes each bound that may be improved on a thread of
/// its own.
class Inquiry {
 public:
  Inquiry(const Sources& sources, Int k);

  /// The best so far. Throws if a lower bound exceeds an upper one.
  [[nodiscard]] Knowledge knowledge() const;

  [[nodiscard]] bool is_computing() const;
  void await_lower_bounds();
  void await_upper_bounds();

 private:
  Int k_;
  Knowledge held_;
  std::future<Bound> lower_;
  std::future<Bound> upper_;
  std::future<Bound> any_upper_;
};

}  // namespace jbound
