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

/// The greatest window length of the 64-bit recursions. docs/methods/costello-watts.md shows that
/// no sum overflows below it.
inline constexpr Int kMaxLength = 4'000'000'000'000'000;

/// The most entries of a list whose size an argument sets. Memory may run out sooner, which throws
/// std::bad_alloc.
inline constexpr Int kMaxEntries = Int{1} << 36;

/// A request or a file is at fault, not the program or the machine. A function throws it
/// for an argument outside its stated limits, unless its comment says "unchecked".
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// The InputError of require_range.
[[noreturn, gnu::cold]] void refuse_range(const char* what, Int value, Int low, Int high);

/// Throws InputError, naming `what`, unless low <= value <= high. Returns the value.
constexpr Int require_range(const char* what, Int value, Int low, Int high) {
  if (value < low || value > high) refuse_range(what, value, low, high);
  return value;
}

/// ceil(a / b) for any a, and b > 0.
constexpr Int ceil_div(Int a, Int b) {
  require_range("the divisor", b, 1, INT64_MAX);
  return a / b + (a % b > 0 ? 1 : 0);
}

}  // namespace jbound
