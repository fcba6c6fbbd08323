#include "part_option.hpp"

#include <fmt/format.h>

#include "text/expression.hpp"
#include "text/text.hpp"

namespace jbound {

Part read_part(Settings& settings) {
  const std::string text = settings.text(kPart);
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos || slash == 0 || slash + 1 == text.size() ||
      slash != text.rfind('/')) {
    throw InputError(fmt::format("--part must be I/N, such as 3/7, not '{}'", excerpt(text)));
  }
  const auto number = [](const char* what, const std::string& digits, Int most) {
    return require_range(what, parse_int(what, digits), 1, most);
  };
  const Int count = number("the N of --part I/N", text.substr(slash + 1), kMaxParts);
  const Part part{number("the I of --part I/N", text.substr(0, slash), count), count};
  settings.stored_form().attributes[kPart.attribute()] = part.text();
  return part;
}

std::string suffix_of(const Part& part) {
  return part.is_whole() ? "" : fmt::format("-{}-of-{}", part.index, part.count);
}

}  // namespace jbound
