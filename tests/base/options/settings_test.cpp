#include "options/settings.hpp"
#include "support/catch.hpp"

using namespace jbound;

namespace {

enum class Colour { kRed, kGreen, kBlue };

const Option kWidth{.name = "--band-width",
                    .value = "N",
                    .usual = 1 << 18,
                    .least = 2,
                    .most = 1'000'000,
                    .help = "From {least} to {most} (default {usual})"};
const Option kColour{.name = "--colour",
                     .value = "NAME",
                     .usual = "green",
                     .words = {"red", "green", "blue"},
                     .help = "{words}"};
const Option kBold{.name = "--bold"};

}  // namespace

TEST_CASE("the help states an option's own default and limits", "[base.options]") {
  CHECK(kWidth.help_text() == "From 2 to 10^6 (default 2^18)");
  CHECK(kColour.help_text() == "red, green (the default) or blue");
}

TEST_CASE("what is typed counts before the resumed file, and that before the default",
          "[base.options]") {
  const Document resumed{{{"band_width", 7}, {"colour", "red"}}, {}};
  Settings settings = Settings::of_command({{"--band-width", {"5", "1e3"}}}, &resumed);
  CHECK(!settings.is_read(kWidth));
  CHECK(settings.number(kWidth) == 1000);
  CHECK(settings.is_read(kWidth));
  CHECK(settings.word<Colour>(kColour) == Colour::kRed);
  CHECK(!settings.flag(kBold));
  const Attributes expected{{"band_width", 1000}, {"colour", "red"}, {"bold", 0}};
  CHECK((settings.stored_form().attributes == expected));
  settings.ignore_stored(kColour);
  CHECK(settings.word<Colour>(kColour) == Colour::kGreen);
}

TEST_CASE("a file has the same limits as the command line, and no defaults", "[base.options]") {
  const Document file{{{"band_width", 1}, {"colour", "grey"}, {"bold", 2}}, {}};
  for (Settings settings :
       {Settings::of_file(file),
        Settings::of_command({{"--band-width", {"1"}}, {"--colour", {"grey"}}})}) {
    CHECK_THROWS_WITH(settings.number(kWidth), says("--band-width must be from 2 to 1000000"));
    CHECK_THROWS_WITH(settings.word<Colour>(kColour),
                      says("must be red, green or blue, not 'grey'"));
  }
  CHECK_THROWS_WITH(Settings::of_file(file).flag(kBold), says("bold must be from 0 to 1"));
  const Document empty;
  CHECK_THROWS_WITH(Settings::of_file(empty).number(kWidth), says("'band_width' is missing"));
  CHECK_THROWS_WITH(Settings::of_command({}).number({.name = "--kmax", .value = "K"}),
                    says("--kmax is required"));
}
