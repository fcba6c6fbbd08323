#include "expression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "arith/bit_length.hpp"
#include "text.hpp"

namespace jbound {
namespace {

constexpr Int kMaxDepth = 200;

/// All that !, # and ^ make, and numbers such as 1e99999, so that no text takes long.
constexpr Int kMaxMadeBits = 66'000'000;

BigInt power_of_ten(Int exponent) {
  BigInt value;
  mpz_ui_pow_ui(value.get_mpz_t(), 10, exponent);
  return value;
}

/// Recursive descent, with a function for each strength of operator.
class Parser {
 public:
  Parser(const std::string& what, const std::string& text, Int most_digits)
      : what_(what), text_(text), most_digits_(most_digits) {}

  Expression run() {
    BigInt value = sum();
    if (peek() != kEnd) refuse_symbol(peek() == ')' ? "no bracket is open" : "an operator is due");
    return {std::move(value), std::move(operands_)};
  }

  mpq_class amount() {
    if (text_.find(',') != std::string::npos) {
      refuse("it is ambiguous: a comma may mark decimals or thousands; write 1.5 or 1500");
    }
    if (peek() == '.' || end_of(kDigits) > at_) {
      mpq_class value = number();
      if (peek() == kEnd) return value;
    }
    at_ = 0;
    return run().value;
  }

 private:
  static constexpr const char* kDigits = "0123456789";
  static constexpr int kEnd = -1;

  BigInt sum() {
    BigInt value = product();
    while (peek() == '+' || peek() == '-') {
      const bool adds = text_[at_++] == '+';
      const BigInt term = product();
      value += adds ? term : BigInt(-term);
      require_size(value);
    }
    return value;
  }

  BigInt product() {
    BigInt value = signed_power();
    if (peek() == '*') operands_.push_back(value);
    while (peek() == '*' || peek() == '/') {
      const bool multiplies = text_[at_++] == '*';
      const BigInt operand = signed_power();
      if (multiplies) {
        require_size(value *= operands_.emplace_back(operand));
      } else if (operand == 0) {
        refuse("it divides by 0");
      } else if (value % operand != 0) {
        refuse(fmt::format("dividing by {} leaves a remainder", excerpt(operand.get_str())));
      } else {
        value /= operand;
      }
    }
    return value;
  }

  BigInt signed_power() {
    if (++depth_ > kMaxDepth) refuse(fmt::format("it is nested more than {} deep", kMaxDepth));
    BigInt value;
    if (take("-")) {
      value = -signed_power();
    } else if (take("+")) {
      value = signed_power();
    } else {
      value = postfix();
      if (take("^") || take("**")) {
        operands_.push_back(value);
        value = power(value, signed_power());
      }
    }
    --depth_;
    return value;
  }

  BigInt postfix() {
    BigInt value = atom();
    while (peek() == '!' || peek() == '#') {
      const char symbol = text_[at_++];
      if (symbol == '!' && peek() == '!') refuse("n!! is ambiguous; (n!)! is the factorial of n!");
      if (value < 0) refuse(fmt::format("{} needs a number that is not negative", symbol));
      // Beyond these, n! > 10^n and n# > 2^n are too large.
      if (value > (symbol == '!' ? most_digits_ : most_bits())) refuse_size();
      (symbol == '!' ? mpz_fac_ui : mpz_primorial_ui)(value.get_mpz_t(), value.get_ui());
      note_made(value);
    }
    return value;
  }

  BigInt atom() {
    if (take("(")) {
      BigInt value = sum();
      if (!take(")")) refuse_symbol("')' or an operator is due");
      return value;
    }
    if (text_.find_first_of(kDigits) == std::string::npos) {
      refuse("it is not a whole number like 10000, 1e4 or 2^20");
    }
    if (peek() == kEnd || (end_of(kDigits) == at_ && text_[at_] != '.')) {
      refuse_symbol("a number or '(' is due");
    }
    if (is_in_thousands(text_.substr(at_, end_of("0123456789.eE") - at_), ".")) {
      refuse("it is ambiguous: a point may mark decimals or thousands; leave it out");
    }
    const mpq_class value = number();
    if (value.get_den() != 1) refuse_number();
    note_made(value.get_num());
    return value.get_num();
  }

  /// Such as 10_000, 10,000, 1.5 or 2.5e3.
  mpq_class number() {
    std::string digits = take_all("0123456789_.,");
    const bool is_scaled = at_ < text_.size() && (text_[at_] == 'e' || text_[at_] == 'E');
    if (digits.find(',') != std::string::npos) {
      if (is_scaled || !is_in_thousands(digits, ",")) {
        refuse(
            "it is ambiguous: a comma may mark decimals or a list; it is read only between "
            "thousands, as in 10,000");
      }
      std::erase(digits, ',');
    }
    Int decimals = 0;
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
      digits.erase(point, 1);
      decimals =
          std::count_if(digits.begin() + Int(point), digits.end(), [](char c) { return c != '_'; });
    }
    BigInt scaled = value_of(digits);
    if (is_scaled) {
      at_ += text_.compare(at_ + 1, 1, "+") == 0 ? 2 : 1;
      const BigInt exponent = value_of(take_all("0123456789_"));
      if (exponent > 2 * most_digits_) refuse_size();
      scaled *= power_of_ten(exponent.get_si());
    }
    return mpq_class(scaled) / power_of_ten(decimals);
  }

  /// Digits, with single underscores between them.
  [[nodiscard]] BigInt value_of(std::string digits) const {
    if (!std::ranges::all_of(split(digits, "_"), is_digits)) refuse_number();
    std::erase(digits, '_');
    return BigInt(digits, 10);
  }

  BigInt power(const BigInt& base, const BigInt& exponent) {
    if (exponent < 0) refuse("an exponent is negative");
    if (abs(base) <= 1) return exponent == 0 ? 1 : exponent % 2 == 0 ? abs(base) : base;
    if (exponent * (bit_length(base) - 1) > most_bits()) refuse_size();
    BigInt value;
    mpz_pow_ui(value.get_mpz_t(), base.get_mpz_t(), exponent.get_ui());
    note_made(value);
    return value;
  }

  void note_made(const BigInt& value) {
    require_size(value);
    if ((made_ += bit_length(value)) > kMaxMadeBits) refuse("it holds too many large numbers");
  }

  void require_size(const BigInt& value) {
    if (bit_length(value) <= 3 * most_digits_) return;
    if (limit_ == 0) limit_ = power_of_ten(most_digits_);
    if (abs(value) >= limit_) refuse_size();
  }

  /// A little more than the digits take.
  [[nodiscard]] Int most_bits() const { return most_digits_ * 10 / 3; }

  std::string take_all(const char* symbols) {
    const std::size_t begin = std::exchange(at_, end_of(symbols));
    return text_.substr(begin, at_ - begin);
  }

  [[nodiscard]] std::size_t end_of(const char* symbols) const {
    return std::min(text_.find_first_not_of(symbols, at_), text_.size());
  }

  /// The next symbol, after any white space.
  int peek() {
    at_ = end_of(" \t\r\n");
    return at_ < text_.size() ? static_cast<unsigned char>(text_[at_]) : kEnd;
  }

  bool take(std::string_view symbol) {
    if (peek() == kEnd || text_.compare(at_, symbol.size(), symbol) != 0) return false;
    at_ += symbol.size();
    return true;
  }

  [[noreturn]] void refuse(const std::string& why) const {
    throw InputError(fmt::format("{}: '{}': {}", what_, excerpt(text_), why));
  }

  [[noreturn]] void refuse_size() const {
    refuse(fmt::format("it is too large; the limit is {} digits", most_digits_));
  }

  [[noreturn]] void refuse_number() const {
    refuse(fmt::format("what ends at character {} is not a whole number like 10000 or 1e4", at_));
  }

  [[noreturn]] void refuse_symbol(const char* why) const {
    refuse(
        fmt::format("{} {}; an expression has whole numbers, + - * / ^ ! # and brackets", why,
                    at_ < text_.size() ? fmt::format("at character {}", at_ + 1) : "at its end"));
  }

  const std::string& what_;
  const std::string& text_;
  Int most_digits_;
  BigInt limit_;  // 10^most_digits_, once it is needed
  std::size_t at_ = 0;
  Int depth_ = 0;
  Int made_ = 0;
  std::vector<BigInt> operands_;
};

}  // namespace

Expression parse_expression(const std::string& what, const std::string& text) {
  if (text.size() < 19 && is_digits(text)) return {std::stol(text), {}};  // quick, for long lists
  return Parser(what, text, kMaxExpressionDigits).run();
}

bool is_expression(const std::string& text) try {
  parse_expression("", text);
  return true;
} catch (const InputError&) {
  return false;
}

BigInt parse_big(const std::string& what, const std::string& text) {
  return Parser(what, text, kMaxDigits).run().value;
}

Int parse_int(const std::string& what, const std::string& text) {
  const BigInt value = parse_big(what, text);
  if (value.fits_slong_p()) return value.get_si();
  throw InputError(fmt::format("{}: {} is far too large", what, excerpt(text)));
}

mpq_class parse_amount(const std::string& what, const std::string& text) {
  return Parser(what, text, kMaxExpressionDigits).amount();
}

}  // namespace jbound
