#include "jbound/options/text.hpp"
#include "support/catch.hpp"

using namespace jbound;

TEST_CASE("numbers as users type them", "[options]") {
  for (const char* text : {"10000", "1e4", "1E+4", "10^4", "10_000", "+010000", "0.1e5", "100^2"}) {
    CHECK(parse_int("k", text) == 10'000);
  }
  CHECK(parse_int("k", "-2^3") == -8);
  CHECK(parse_big("m", "1e100").get_str().size() == 101);
  for (const char* text :
       {"", "-", "1.5", "1.25e1", "1e", "e4", "1e-2", "1__0", "_1", "1,000", "0x10", "1 0", "2^3^4",
        "1.5^2", "9223372036854775808", "1e99999999999"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(parse_int("k", text), InputError);
  }
}

TEST_CASE("times as SLURM and people write them", "[options]") {
  const std::vector<std::pair<const char*, double>> times{
      {"30s", 30},       {"0.5s", 0.5},    {"250ms", 0.25},   {"10m", 600},
      {"2h", 7200},      {"1d", 86400},    {"90", 5400},      {"1:30", 90},
      {"1:30:00", 5400}, {"2-12", 216000}, {"1-0:30", 88200}, {"1-1:1:1", 90061}};
  for (const auto& [text, seconds] : times) CHECK(parse_duration("t", text) == seconds);
  for (const char* text : {"", "s", "-5", "1:2:3:4", "1-2-3", "nan", "1e3s", "5 m", "1.5", "1:"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(parse_duration("t", text), InputError);
  }
}

TEST_CASE("shell words", "[options]") {
  CHECK(shell_word("out/a-1.h5") == "out/a-1.h5");
  CHECK(shell_word("") == "''");
  CHECK(shell_word("it's $(x)") == R"('it'\''s $(x)')");
}
