#include "text/number_list.hpp"

#include "support/oracle.hpp"
#include "text/expression.hpp"
#include "text/text_file.hpp"

using namespace jbound;

namespace {

/// The values, with ! for a line that is refused, and ? before one that is in doubt.
std::string read_as(const std::string& text) {
  NumberList list;
  std::string all;
  for (const std::string& line : LineCutter().take(text + "\n")) {
    try {
      const auto [items, doubts] = list.read(line);
      std::string values = doubts.empty() ? "" : " ?";
      for (const std::string& item : items) values += " " + parse_big("N", item).get_str();
      all += values;
    } catch (const InputError&) {
      all += " !";
    }
  }
  return all.empty() ? all : all.substr(1);
}

}  // namespace

TEST_CASE("a list is the same however it was typed or saved", "[base.text]") {
  for (const char* text : {"30\n210\n30030",
                           "\uFEFF30\r\n\r\n 210\t\r\n30030\r\n\x1A",
                           "30\r210\r30030",
                           "# primorials\n30 # 2*3*5\n7# // four\n13#, # six, or 6\n\\\\ 7",
                           "30\t210 30030",
                           "30,210,30030",
                           "30, 210,\n30,030,",
                           "30;210|30030;",
                           "[30, 210, 30030]",
                           "[30,210,\n30030]",
                           "[\n  30,\n  210,\n  30030\n]",
                           "{30, 210, 30030}",
                           "(30, 210, 30030)",
                           "['30','210','30030']",
                           "\"30\",\"210\",\"30,030\"",
                           "\u201C30\u201D\n\u2018210\u2019\n30'030",
                           "30.0\n210,00\n3.0030E+04",
                           "030\n+210\n30 030",
                           "\uFF13\uFF10\n210\u00A0\n30\u202F030",
                           "2 * 3 * 5 (2 + 4) * 35\n2^15 - 2738",
                           "N\n30\n210\n30030",
                           "My numbers\n30\n210 30030",
                           "List of n:\n30\n210\n30030",
                           "n values\n30\n210\n30030",
                           "1. 30\n2) 210\n- 30030",
                           "[1] 30\n[2] 210 30030",
                           "(30,210,30030)",
                           "30.00\n210.00\n2*15,015.00",
                           "%1 = [30, 210, 30030]~",
                           "c(30, 210)\narray([30030])",
                           "2\u00D73\u00D75, 210, and 30030, ...",
                           "30\n210\n300\\\n30",
                           "| k | n |\n|--:|---|\n| 3 | 30 |\n| 4 | 210 |\n| 6 | 30,030 |",
                           "name,n\nBob's,30\n# none\nrun #1,210\nhttp://a,30030 # last",
                           "```\nnumbers:\n30\n210\n30030\n```",
                           "sep=;\n\"n\";g\n30;6\n;\n210;10\n30030;22",
                           ",n,note\n0,30,\"a, 7\"\n1,210,b\n2,\"30,030\",",
                           "k\tn\n3\t30\n4\t210\n6\t30 030",
                           "n   g(n)\n30  6\n210 10\n30030 22"}) {
    CAPTURE(text);
    CHECK(read_as(text) == "30 210 30030");
  }
}

TEST_CASE("a list that could be read in two ways is not read silently", "[base.text]") {
  CHECK(read_as("510,510\n9,699,690") == "? 510510 9699690");
  CHECK(read_as("6,30\n210,330") == "6 30 210 330");
  CHECK(read_as("210,330,\n390,462") == "210 330 390 462");
  CHECK(read_as("[210,330]") == "210 330");
  CHECK(read_as("[1,000, 2,310]") == "1000 2310");
  CHECK(read_as("30,030,\n510,510,") == "30030 510510");
  CHECK(read_as("210 330\n390 462") == "? 210 330 390 462");
  CHECK(read_as("6 30\n210 330") == "6 30 210 330");
  CHECK(read_as("30 030\n510 510\n9 699 690") == "30030 510510 9699690");
  CHECK(read_as("n;g\n2 310;14\n510,510;26") == "2310 510510");
  CHECK(read_as("30\t030") == "30 30");
  CHECK(read_as("6.46969E+09") == "? 6469690000");
  CHECK(read_as("n values\n6 30 42") == "!");
  for (const char* line : {"97 #", "97 #/30", "30 -5", "30.030", "#N/A", "#DIV/0!", "Table 2",
                           "30#note", "abc", "6,46969E+09", "6.5"}) {
    CAPTURE(line);
    CHECK(read_as(std::string(line) + "\n6\n" + line) == "! 6 !");
  }
  CHECK(read_as("Report\nn,g\n30,6\n,6\n6") == "! 30 ! 6");
  CHECK(read_as("6\nn") == "6 !");
}

TEST_CASE("lines are the same in whatever pieces their bytes arrive", "[base.text]") {
  const std::vector<std::string> expected{"a\u00A0", "", "\u010A", "d"};
  Draw draw;
  for (const std::string& bytes :
       {std::string("a\u00A0\r\n\r\u010A\nd\r"),
        std::string("\xFF\xFE\x61\0\xA0\0\r\0\n\0\r\0\n\x01\n\0\x64\0\r\0", 20),
        std::string("\xFE\xFF\0\x61\0\xA0\0\r\0\n\0\r\x01\n\0\n\0\x64\0\r", 20)}) {
    for (Int round = 0; round < 20; ++round) {
      LineCutter cutter;
      std::vector<std::string> lines;
      for (std::size_t at = 0, size = 0; at < bytes.size(); at += size) {
        size = draw(1, 4);
        std::ranges::move(cutter.take(bytes.substr(at, size)), std::back_inserter(lines));
      }
      CHECK(lines == expected);
      CHECK(cutter.rest().empty());
    }
  }
}
