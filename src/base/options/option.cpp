#include "option.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "text/text.hpp"

namespace jbound {

std::string Option::attribute() const {
  if (!stored_as.empty()) return stored_as;
  std::string plain = name.substr(name.find_first_not_of('-'));
  std::ranges::replace(plain, '-', '_');
  return plain;
}

Int Option::within_limits(Int number) const {
  const std::string what = when.empty() ? name : when + ", " + name;
  return require_range(what.c_str(), number, least, most);
}

std::string Option::help_text() const {
  const Attribute fallback = usual.value_or("");
  const Int* number = std::get_if<Int>(&fallback);
  const std::string shown = number != nullptr ? short_number(*number) : to_text(fallback);
  return fmt::format(fmt::runtime(help), fmt::arg("usual", shown),
                     fmt::arg("least", short_number(least)), fmt::arg("most", short_number(most)),
                     fmt::arg("words", one_of(words, shown)));
}

Options joined(Options first, const Options& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

}  // namespace jbound
