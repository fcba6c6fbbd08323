#include "common/samples.hpp"
#include "support/catch.hpp"

using namespace jbound;

TEST_CASE("samples of k", "[jobs]") {
  const auto ks = [](Int kmin, Int kmax, const char* step) {
    const Document file{{{"kmin", kmin}, {"kmax", kmax}, {"kstep", step}}, {}};
    Settings settings = Settings::of_file(file);
    return Samples::read(settings, kMaxK).ks();
  };
  CHECK(ks(3, 3, "1") == std::vector<Int>{3});
  CHECK(ks(1, 10, "4") == std::vector<Int>{1, 5, 9, 10});
  CHECK(ks(1, 14, "50%") == std::vector<Int>{1, 2, 3, 4, 6, 9, 13, 14});
  CHECK(ks(1000, 1012, "0.5%") == std::vector<Int>{1000, 1005, 1010, 1012});
  for (const char* bad : {"0", "", "%", "0%", "-1", "-1%", "1.2345%", "x", "1..%"}) {
    CHECK_THROWS_AS(ks(1, 10, bad), InputError);
  }
  CHECK_THROWS_AS(ks(5, 4, "1"), InputError);
}
