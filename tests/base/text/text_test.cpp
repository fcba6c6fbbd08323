#include "text/text.hpp"

#include "support/oracle.hpp"
#include "text/duration.hpp"
#include "text/spelling.hpp"
#include "text/text_file.hpp"

using namespace jbound;

TEST_CASE("times as SLURM and people write them", "[base.text]") {
  const std::vector<std::pair<const char*, double>> times{{"30s", 30},
                                                          {"0.5s", 0.5},
                                                          {"250ms", 0.25},
                                                          {"10m", 600},
                                                          {"2h", 7200},
                                                          {"1d", 86400},
                                                          {"90", 5400},
                                                          {"1:30", 90},
                                                          {"1:30:00", 5400},
                                                          {"2-12", 216000},
                                                          {"1-0:30", 88200},
                                                          {"1-1:1:1", 90061},
                                                          {"2H", 7200},
                                                          {"10min", 600},
                                                          {"1h30m", 5400},
                                                          {"1 Hour 30 mins", 5400},
                                                          {"5 m", 300},
                                                          {"1.5", 90},
                                                          {"1e3s", 1000},
                                                          {"2*60sec", 120},
                                                          {"1w1d1h1m1s", 694861},
                                                          {"010", 600},
                                                          {"unlimited", INFINITY},
                                                          {"INFINITE", INFINITY},
                                                          {"1e400d", INFINITY}};
  for (const auto& [text, seconds] : times) {
    CAPTURE(text);
    CHECK(parse_duration("t", text) == seconds);
  }
  for (const char* text :
       {"", " ", "s", "-5", "-5m", "1:2:3:4", "1-2-3", "nan", "1:", "2-12h", "1y", "h1"}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(parse_duration("t", text), says("is not a time"));
  }
  for (const char* text : {"1h30", "1m1d", "1m1m", "1,5h", "1,500s"}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(parse_duration("t", text), says("is ambiguous: "));
  }
}

TEST_CASE("a word is taken in any case, and a slip gets the nearest", "[base.text]") {
  const Words words{"costello-watts", "buchstab", "both"};
  CHECK(chosen_word("--method", "Costello_Watts", words) == "costello-watts");
  CHECK_THROWS_WITH(chosen_word("--method", "buch", words),
                    says("not 'buch'; did you mean buchstab?"));
  for (const char* text : {"", "x", "magic", "\x1b"}) CHECK(!nearest_word(text, words));

  Draw draw;
  for (Int round = 0; round < 1000; ++round) {
    const std::string& word = words[draw(0, 2)];
    std::string typed = word;
    const Int at = draw(0, std::ssize(word) - 2);
    if (round % 4 == 0) {
      std::swap(typed[at], typed[at + 1]);
    } else {
      typed.replace(at, round % 4 == 1 ? 0 : 1, round % 4 == 2 ? "" : "z");
    }
    CAPTURE(typed);
    REQUIRE(nearest_word(typed, words).value_or("") == word);
  }
}

TEST_CASE("a text file has the same words whatever ends its lines", "[base.text]") {
  const std::vector<Words> expected{{"a", "Bc"}, {}, {"d"}};
  for (const std::string& text : {std::string("a Bc\n\nd"), std::string("\uFEFFa\tBc \r\n\r\nd"),
                                  std::string("a\u00A0Bc\r\rd"),
                                  std::string("\xFF\xFE"
                                              "a\0 \0B\0c\0\n\0\n\0d\0",
                                              16)}) {
    CHECK(words_by_line(text) == expected);
  }
}

TEST_CASE("shell words", "[base.text]") {
  CHECK(shell_word("out/a-1.h5") == "out/a-1.h5");
  CHECK(shell_word("") == "''");
  CHECK(shell_word("it's $(x)") == R"('it'\''s $(x)')");
}
