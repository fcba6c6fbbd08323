#include "jbound/arith/integer.hpp"

#include <fmt/format.h>

namespace jbound {

Int require_range(const char* what, Int value, Int low, Int high) {
  if (value < low || value > high) {
    throw InputError(fmt::format("{} must be from {} to {}, not {}", what, low, high, value));
  }
  return value;
}

}  // namespace jbound
