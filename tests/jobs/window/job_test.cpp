#include "window/job.hpp"

#include "support/jobs.hpp"
#include "window/gapcoin.hpp"

using namespace jbound;

namespace {

const GapcoinFile kSet{14, 4872, 654, BigInt("13082761331663836")};

/// The file, with each `from` replaced.
std::string set_with(const std::string& from, const std::string& to) {
  std::string text = gapcoin_text(kSet);
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

}  // namespace

TEST_CASE("the best attempt stands, and the earliest of equals", "[jobs.window]") {
  Draw draw;
  const Request request =
      request_of(all_jobs().named("window"), {{"M", "100"}, {"K", "6"}, {"--effort", "12"}});
  const auto planner = [&](const Document& from) { return request.job->plan(from); };
  for (Int round = 0; round < 200; ++round) {
    std::vector<Int> counts(12);
    for (Int& count : counts) count = draw(5 + round % 2, 12);  // the bound is 5
    const auto attempt = [&](const WindowUnit& unit) {
      return WindowResult{{counts.at(unit.attempt), {0, 0, 0, 0, unit.attempt}}, 5};
    };
    const Document done =
        run_shuffled(request.stored_form, static_cast<int>(draw(1, 14)), draw(1, 5), planner,
                     worker_of<WindowUnit, WindowResult>(attempt));
    const auto best = std::ranges::min_element(counts);
    REQUIRE(done.dataset(kWindowCountPath) == std::vector{*best});
    REQUIRE(done.dataset(kWindowResiduesPath).back() == best - counts.begin());
    REQUIRE(done.dataset(kWindowBoundPath) == std::vector<Int>{5});
  }
}

TEST_CASE("a Gapcoin file is written with each value in column 15", "[jobs.window]") {
  CHECK(gapcoin_text(kSet) ==
        "|== ChineseSet ==|\n"
        "n_primes:     14\n"
        "size:         4872\n"
        "n_candidates: 654\n"
        "offset:       13082761331663836\n");
}

TEST_CASE("a Gapcoin file is read as people copy it", "[jobs.window]") {
  const std::string plain = gapcoin_text(kSet);
  std::string little = "\xFF\xFE";
  std::string big = "\xFE\xFF";
  for (const char c : set_with("  ", "\xA0 ")) {
    little += {c, '\0'};
    big += {'\0', c};
  }
  for (const std::string& text :
       {plain, little, big, "\uFEFF" + plain, plain.substr(0, plain.size() - 1),
        "My best set, size: 4872\n\n" + plain, set_with("|== ChineseSet ==|\n", ""),
        set_with("\n", "\r\n"), set_with("\n", "\r"), set_with("\n", " \n\n\t  "),
        set_with(" ", "\u00A0"), set_with(" ", ""), set_with("size", "Size "),
        set_with("1331", "13\r\n   31"), set_with("1331", "13 31"), set_with("1331", "13\\\n31"),
        set_with("1331", "13\u200B31"), set_with("1308", "\n001308"), set_with("654", "0654")}) {
    CAPTURE(text);
    CHECK((parse_gapcoin(text) == kSet));
  }
}

TEST_CASE("a Gapcoin file that is unclear is refused, with the cause", "[jobs.window]") {
  const std::string plain = gapcoin_text(kSet);
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"", "it gives no n_primes"},
           {set_with("13082761331663836", ""), "it gives no offset"},
           {set_with("n_candidates: 654\n", ""), "it gives no n_candidates"},
           {set_with("4872", "48\r\n72"), "line 4 is none of"},
           {set_with("size", "length"), "line 3 is none of"},
           {set_with("654", "-654"), "line 4 must give n_candidates in decimal digits"},
           {set_with("1663836", "..."), "line 5 must give offset in decimal digits"},
           {set_with("1308", "1.308e16"), "line 5 must give offset in decimal digits"},
           {set_with("4872", std::string(30, '9')), "size"},
           {plain + "2 weeks of work\n", "line 6 must give offset in decimal digits"},
           {plain + "Enjoy!\n", "line 6 is none of"},
           {plain + "size: 9\n", "line 6 gives size again"},
           {plain + plain, "line 6 begins a second set"}}) {
    CAPTURE(text);
    CHECK_THROWS_WITH(parse_gapcoin(text), says(cause));
  }
}
