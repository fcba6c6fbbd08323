#include "jbound/arith/integer.hpp"

#include <fmt/format.h>

namespace jbound {

void refuse_range(const char* what, Int value, Int low, Int high) {
  throw InputError(fmt::format("{} must be from {} to {}, not {}", what, low, high, value));
}

}  // namespace jbound
