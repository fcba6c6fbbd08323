#include "text/expression.hpp"

#include "support/oracle.hpp"
#include "text/text.hpp"

using namespace jbound;

namespace {

BigInt evaluated(const std::string& text) {
  return parse_expression("N", text).value;
}

/// A random tree, with its value worked out here and no bracket that its text can do without.
struct Term {
  enum Strength { kSum, kProduct, kSign, kPower, kPostfix, kAtom };

  std::string text;
  BigInt value;
  Strength strength = kAtom;

  [[nodiscard]] std::string at_least(Strength wanted) const {
    return strength < wanted ? "(" + text + ")" : text;
  }
};

Term random_term(Draw& draw, Int depth) {
  if (depth == 0) {
    const Int n = draw.scaled(3000) - 1;
    if (draw(0, 9) == 0) return {std::to_string(n) + (n % 2 == 0 ? "e2" : "_00"), 100 * n};
    return {std::to_string(n), n};
  }
  Term a = random_term(draw, draw(0, depth - 1));
  const Term b = random_term(draw, depth - 1);
  const std::string gap = draw(0, 3) == 0 ? " " : "";
  const auto joined = [&](const char* sign, Term::Strength left, Term::Strength right) {
    return a.at_least(left) + gap + sign + gap + b.at_least(right);
  };
  const Int kind = draw(0, 7);
  if (kind == 0) return {joined("+", Term::kSum, Term::kProduct), a.value + b.value, Term::kSum};
  if (kind == 1) return {joined("-", Term::kSum, Term::kProduct), a.value - b.value, Term::kSum};
  if (kind == 2 && b.value != 0 && a.value % b.value == 0) {
    return {joined("/", Term::kProduct, Term::kSign), a.value / b.value, Term::kProduct};
  }
  if (kind == 3) return {"-" + b.at_least(Term::kSign), -b.value, Term::kSign};
  if (kind <= 5 && b.value >= 0 && b.value < 12 && abs(a.value) < INT64_MAX) {
    BigInt power = 1;
    for (Int i = 0; i < b.value; ++i) power *= a.value;
    return {joined(kind == 4 ? "**" : "^", Term::kPostfix, Term::kSign), power, Term::kPower};
  }
  if (kind >= 6 && a.value >= 0 && a.value < 60 && !a.text.ends_with('!')) {
    BigInt product = 1;
    for (Int i = 2; i <= a.value; ++i) {
      if (kind == 6 || gcd(product, BigInt(i)) == 1) product *= i;
    }
    return {a.at_least(Term::kPostfix) + (kind == 6 ? "!" : "#"), product, Term::kPostfix};
  }
  return {joined("*", Term::kProduct, Term::kSign), a.value * b.value, Term::kProduct};
}

}  // namespace

TEST_CASE("an expression has the value of its tree", "[base.text]") {
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 2000 : 30'000); ++round) {
    const Term term = random_term(draw, draw(0, 5));
    CAPTURE(term.text);
    REQUIRE(evaluated(term.text) == term.value);
  }
}

TEST_CASE("any other text gives a value or one short line of error", "[base.text]") {
  Draw draw;
  const std::string symbols = "0123456789+-*/^!#()e_. \n,x\x1b\xff";
  Int values = 0;
  Int errors = 0;
  for (Int round = 0; round < (kSlowBuild ? 1000 : 20'000); ++round) {
    std::string text = random_term(draw, draw(0, 4)).text;
    for (Int changes = draw(1, 3); changes > 0; --changes) {
      text.replace(draw(0, std::ssize(text)), draw(0, 1), draw(0, 1),
                   symbols[draw(0, std::ssize(symbols) - 1)]);
    }
    CAPTURE(text);
    try {
      const BigInt value = evaluated(text);
      REQUIRE(evaluated("-( " + text + " )") == -value);
      ++values;
    } catch (const InputError& error) {
      const std::string message = error.what();
      REQUIRE((message.starts_with("N: '") && message.size() < 200));
      REQUIRE(message.find_first_of("\n\x1b") == std::string::npos);
      ++errors;
    }
  }
  CHECK((values > 100 && errors > 100));
}

TEST_CASE("operators bind as in mathematics", "[base.text]") {
  for (const auto& [text, value] : std::map<std::string, Int>{{"2^3^2", 512},
                                                              {"-2^2", -4},
                                                              {"2^3!", 64},
                                                              {"3!^2", 36},
                                                              {"2*3#", 12},
                                                              {"10#/30", 7},
                                                              {"7-2-1", 4},
                                                              {"24/4/2", 3},
                                                              {"0!+1#", 2},
                                                              {"(3!)!", 720},
                                                              {"2.5e3", 2500},
                                                              {"1e+2+1", 101},
                                                              {"(-1)^1e50", 1},
                                                              {"0^0", 1}}) {
    CAPTURE(text);
    CHECK(evaluated(text) == value);
  }
  CHECK(parse_expression("N", "7*11^2").operands == std::vector<BigInt>{7, 11, 121});
}

TEST_CASE("an error names its cause", "[base.text]") {
  CHECK(evaluated("10^99999*9+(10^99999-1)").get_str() == std::string(100'000, '9'));
  std::string many = "0";
  for (Int i = 0; i < 300; ++i) many += "+0*2^330000";
  for (const auto& [text, why] :
       std::map<std::string, std::string>{{"", "not a whole number"},
                                          {"2+", "due at its end"},
                                          {"2 3", "operator is due at character 3"},
                                          {"(2", "')'"},
                                          {"2)", "no bracket is open"},
                                          {"1.5", "not a whole number"},
                                          {"1e", "not a whole number"},
                                          {"7/2", "leaves a remainder"},
                                          {"1/0", "divides by 0"},
                                          {"2^-1", "exponent is negative"},
                                          {"(-3)!", "not negative"},
                                          {"5!!", "ambiguous"},
                                          {"10^100000", "the limit is 100000 digits"},
                                          {"1e100000", "the limit is"},
                                          {"1e99999999999999999999", "the limit is"},
                                          {"10^99999*10/10", "the limit is"},
                                          {"9^9^9", "the limit is"},
                                          {"26000!", "the limit is"},
                                          {"1e30#", "the limit is"},
                                          {std::string(100'001, '1'), "the limit is"},
                                          {std::string(5000, '('), "nested"},
                                          {std::string(5000, '-'), "nested"},
                                          {many, "too many large numbers"}}) {
    CAPTURE(excerpt(text));
    CHECK_THROWS_WITH(evaluated(text), says(why));
  }
}

TEST_CASE("numbers as users type them", "[base.text]") {
  for (const char* text :
       {"10000", "1e4", "1E+4", "10^4", "10_000", "+010000", "0.1e5", ".1e5", "100^2", "10,000",
        "10**4", "10^+4", "10000.0", "1,000,000/100", " 1e4\r"}) {
    CAPTURE(text);
    CHECK(parse_int("k", text) == 10'000);
  }
  CHECK(parse_int("k", "-2^3") == -8);
  CHECK(parse_big("b", "2^64-1e9").get_str() == "18446744072709551616");
  CHECK(parse_big("b", "9973#/30") * 30 == Primes(1229).primorial(1229));
  CHECK(parse_big("m", "1e1000000") == parse_big("m", "10^1000000"));
  CHECK_NOTHROW(parse_big("m", "15^1000000"));
  for (const char* text :
       {"", "-", ".", "1.5", "1.25e1", "1e", "e4", "1e-2", "1__0", "_1", "0x10", "1 0", "2^3^4",
        "1.5^2", "1.2.3", "9223372036854775808", "1e99999999999"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(parse_int("k", text), InputError);
  }
  for (const char* text : {"1,5", "1,50", "1,5000", "1000,000", "0,500", "1,", "1,000.5", "1,500e3",
                           "10.000", "1.000.000", "2,3,5"}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(parse_int("k", text), says("it is ambiguous: "));
  }
}

TEST_CASE("an amount may have decimals", "[base.text]") {
  CHECK(parse_amount("p", "1.500") == mpq_class(3, 2));
  CHECK(parse_amount("p", ".25") == mpq_class(1, 4));
  CHECK(parse_amount("p", "2^3") == 8);
  CHECK_THROWS_WITH(parse_amount("p", "1,500"), says("write 1.5 or 1500"));
}
