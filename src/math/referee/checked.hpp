// Arithmetic that throws instead of overflowing.
#pragma once

#include "jbound/arith/integer.hpp"

namespace jbound::referee {

inline Int add(Int a, Int b) {
  Int sum = 0;
  if (__builtin_add_overflow(a, b, &sum)) throw std::overflow_error("a sum overflows");
  return sum;
}

inline Int multiply(Int a, Int b) {
  Int product = 0;
  if (__builtin_mul_overflow(a, b, &product)) throw std::overflow_error("a product overflows");
  return product;
}

inline Int require_length(Int n) {
  return require_range("the length", n, 0, INT64_MAX);
}

inline Int divide_up(Int a, Int b) {
  return add(a, b - 1) / b;
}

}  // namespace jbound::referee
