// The integer types of every proof step, and the error that blames the input.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <stdexcept>

namespace jbound {

using Int = std::int64_t;
using BigInt = mpz_class;
__extension__ using WideInt = __int128;

/// The greatest k of any computation.
inline constexpr Int kMaxK = 10'000'000;

/// The greatest window length of the 64-bit recursions. docs/costello-watts.md shows that no sum
/// overflows below it.
inline constexpr Int kMaxLength = 4'000'000'000'000'000;

/// A request or a file is at fault, not the program or the machine.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// ceil(a / b) for a >= 0 and b > 0.
constexpr Int ceil_div(Int a, Int b) {
  return (a + b - 1) / b;
}

/// Throws InputError, naming `what`, unless low <= value <= high. Returns the value.
Int require_range(const char* what, Int value, Int low, Int high);

}  // namespace jbound
