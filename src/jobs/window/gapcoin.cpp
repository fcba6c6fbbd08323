#include "gapcoin.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "text/expression.hpp"
#include "text/text.hpp"
#include "text/text_file.hpp"

namespace jbound {
namespace {

constexpr const char* kTitle = "|== ChineseSet ==|";
constexpr std::array kKeys{"n_primes", "size", "n_candidates", "offset"};

/// The lines, in lower case and with no space of any kind.
std::vector<std::string> squeezed_lines(const std::string& bytes) {
  std::vector<std::string> lines;
  for (const auto& words : words_by_line(bytes)) {
    lines.push_back(lower_case(fmt::format("{}", fmt::join(words, ""))));
  }
  return lines;
}

/// The digits after each key. Only the offset may go on over further lines.
std::map<std::string, std::string> values_of(const std::vector<std::string>& lines) {
  const std::string title = squeezed_lines(kTitle)[0];
  const auto titled = std::ranges::find(lines, title);
  std::map<std::string, std::string> values;
  std::string key;
  for (auto at = titled == lines.end() ? lines.begin() : titled + 1; at != lines.end(); ++at) {
    const auto refusal = [&](const std::string& why) {
      return InputError(fmt::format("line {} {}", at - lines.begin() + 1, why));
    };
    std::string digits = *at;
    if (digits.empty()) continue;
    if (digits == title) throw refusal("begins a second set; a file holds one");
    const std::string named = digits.substr(0, digits.find(':'));
    if (named != digits && std::ranges::count(kKeys, named) > 0) {
      if (!values.emplace(key = named, "").second) throw refusal("gives " + key + " again");
      digits.erase(0, key.size() + 1);
    } else if (key != kKeys.back() || std::isdigit(static_cast<unsigned char>(digits[0])) == 0) {
      throw refusal("is none of n_primes:, size:, n_candidates:, offset: and the offset's digits");
    }
    if (key == kKeys.back() && digits.ends_with('\\')) digits.pop_back();  // as bc wraps a number
    if (!digits.empty() && !is_digits(digits))
      throw refusal("must give " + key + " in decimal digits alone");
    values[key] += digits;
  }
  return values;
}

}  // namespace

std::string gapcoin_text(const GapcoinFile& file) {
  return fmt::format("{}\nn_primes:     {}\nsize:         {}\nn_candidates: {}\noffset:       {}\n",
                     kTitle, file.k, file.m, file.count, file.offset.get_str());
}

GapcoinFile parse_gapcoin(const std::string& bytes) {
  std::map<std::string, std::string> values = values_of(squeezed_lines(bytes));
  for (const char* key : kKeys) {
    if (values[key].empty()) throw InputError(fmt::format("it gives no {}", key));
  }
  const auto number = [&](const char* key) { return parse_int(key, values[key]); };
  return {number(kKeys[0]), number(kKeys[1]), number(kKeys[2]), BigInt(values[kKeys[3]], 10)};
}

}  // namespace jbound
