#include "output_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "figures/plot.hpp"
#include "store/stream.hpp"
#include "text/text.hpp"

namespace jbound {

std::string ending_of(const std::string& path) {
  return lower_case(std::filesystem::path(path).extension());
}

bool names_stdout(const std::string& path) {
  return path == "-" || path == "/dev/stdout";
}

void require_result_name(const std::string& path) {
  const std::string ending = ending_of(path);
  const auto is_picture = [&](const PictureFormat& format) {
    return ending == fmt::format(".{}", format.name);
  };
  std::string then;
  if (names_stdout(path)) {
    then = "export FILE.h5";
  } else if (kFormatsByEnding.contains(ending)) {
    then = "export FILE.h5 -o " + shell_word(path);
  } else if (ending == ".tsv" || ending == ".xlsx") {
    then = "export FILE.h5 -o FILE.csv";
  } else if (std::ranges::any_of(kPictureFormats, is_picture)) {
    then = "plot FILE.h5 --format " + ending.substr(1);
  }
  if (then.empty() || holds_hdf5(path)) return;
  throw InputError(printable(fmt::format(
      "-o {}: a job writes HDF5, which is also its checkpoint. Run it with -o FILE.h5, and then "
      "`jbound {}`",
      path, then)));
}

}  // namespace jbound
