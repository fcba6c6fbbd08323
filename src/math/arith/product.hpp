#pragma once

#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

inline BigInt product_of(const std::vector<BigInt>& factors) {
  BigInt product = 1;
  for (const BigInt& factor : factors) product *= factor;
  return product;
}

}  // namespace jbound
