#include <filesystem>
#include <fstream>

#include "files/output_file.hpp"
#include "store/hdf5.hpp"
#include "support/oracle.hpp"
#include "support/scratch.hpp"

using namespace jbound;

namespace {

const DatasetNames kOurs{"buchstab/k",     "buchstab/bound", "state/buchstab",
                         "state/searches", "state/units",    "state/records"};

Document read_bytes(const Scratch& scratch, const std::string& bytes) {
  std::ofstream(scratch.file, std::ios::binary) << bytes;
  return read_document(scratch.file, kOurs);
}

Document sample() {
  Document document{{{"job", "bounds"}, {"kmax", 3}, {"empty", ""}}, {}};
  for (Int i = 0; i < 10; ++i) document.attributes[std::string(1, char('a' + i))] = -i;
  document.set_column("buchstab", {{1, 2}, {3, kMaxLength}});
  document.datasets["state/searches"] = {};
  document.datasets["state/units"] = {-32768, 32767};
  document.datasets["state/records"] = {32768};
  return document;
}

}  // namespace

TEST_CASE("a document survives a round trip", "[base.store]") {
  const Scratch scratch;
  Document document = sample();
  document.datasets["state/buchstab"].assign((1 << 20) + 3, Int{1} << 31);
  OutputFile(scratch.file).replace(hdf5_image(document));
  const Document back = read_document(scratch.file, kOurs);
  CHECK((back.datasets == document.datasets));
  for (const auto& [name, value] : document.attributes) CHECK(back.attributes.at(name) == value);
  CHECK(back.number("format_version") == kFormatVersion);
  CHECK(std::distance(std::filesystem::directory_iterator(scratch.directory), {}) == 1);
}

TEST_CASE("one job at a time owns a file", "[base.store]") {
  const Scratch scratch;
  {
    const OutputFile first(scratch.file);
    CHECK_THROWS_WITH(OutputFile(scratch.file), says("in use"));
    std::filesystem::create_symlink("a.h5", scratch.directory + "/link");
    CHECK_THROWS_WITH(OutputFile(scratch.directory + "/link"), says("in use"));
  }
  CHECK_NOTHROW(OutputFile(scratch.file));
}

TEST_CASE("a flipped bit or a cut never changes what is read", "[base.store]") {
  const Scratch scratch;
  const std::string image = hdf5_image(sample());
  const Document truth = read_bytes(scratch, image);
  Draw draw;
  Int refusals = 0;
  for (Int at = 0; at < std::ssize(image); at += draw(1, 9)) {
    std::string damaged = image;
    damaged[at] = static_cast<char>(damaged[at] ^ (1 << draw(0, 7)));
    try {
      const Document back = read_bytes(scratch, damaged);
      REQUIRE((back.attributes == truth.attributes && back.datasets == truth.datasets));
    } catch (const InputError&) {
      ++refusals;
    }
    REQUIRE_THROWS_AS(read_bytes(scratch, image.substr(0, at)), InputError);
  }
  CHECK(refusals > 300);
}
