// The one parser of the numbers that users type: 10000, 10,000, 1e4, 2^64-1, 97#/30 or 50!.
#pragma once

#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// No value in an expression may have more digits, not even on the way: in one whose factors are
/// wanted, and in any other.
inline constexpr Int kMaxExpressionDigits = 100'000;
inline constexpr Int kMaxDigits = 1'250'000;

struct Expression {
  BigInt value;
  std::vector<BigInt> operands;  ///< what it multiplies, and the bases of its powers
};

/// From the weakest to the strongest: + and -; * and /; a sign; ^ or **, from the right; ! and #.
/// n# is the product of the primes up to n. A number is a whole one, such as 10000, 10,000, 10_000
/// or 2.5e3, and a division must leave no remainder. Throws InputError, naming `what`.
Expression parse_expression(const std::string& what, const std::string& text);

/// Whether parse_expression() takes it.
bool is_expression(const std::string& text);

/// The value alone.
BigInt parse_big(const std::string& what, const std::string& text);
Int parse_int(const std::string& what, const std::string& text);

/// For an amount that need not be whole: an expression, or one number such as 1.5.
mpq_class parse_amount(const std::string& what, const std::string& text);

}  // namespace jbound
