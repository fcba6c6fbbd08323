#include "part_option.hpp"

#include <fmt/format.h>

#include "text/expression.hpp"
#include "text/text.hpp"

namespace jbound {

Part read_part(Settings& settings) {
  const std::string text = settings.text(kPart);
  const std::vector<std::string> sides = split(text, "/");
  if (sides.size() != 2 || sides[0].empty() || sides[1].empty()) {
    throw InputError(fmt::format("--part must be I/N, such as 3/7, not '{}'", excerpt(text)));
  }
  const auto number = [](const char* what, const std::string& digits, Int most) {
    return require_range(what, parse_int(what, digits), 1, most);
  };
  const Int count = number("the N of --part I/N", sides[1], kMaxParts);
  const Part part{number("the I of --part I/N", sides[0], count), count};
  settings.stored_form().attributes[kPart.attribute()] = part.text();
  return part;
}

std::string suffix_of(const Part& part) {
  return part.is_whole() ? "" : fmt::format("-{}-of-{}", part.index, part.count);
}

}  // namespace jbound
