#include "jbound/tasks/window/gapcoin.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <vector>

#include "jbound/options/text.hpp"

namespace jbound {
namespace {

constexpr const char* kTitle = "|== ChineseSet ==|";
constexpr std::array kKeys{"n_primes", "size", "n_candidates", "offset"};

/// Byte-order marks, spaces that do not break or have no width, and the soft hyphen.
constexpr std::array kUnseen{"\uFEFF", "\u00A0", "\u202F", "\u2007", "\u200B", "\u2060", "\u00AD"};

/// The text in UTF-8, if it begins with a byte-order mark of UTF-16.
std::string narrowed(const std::string& bytes) {
  const bool is_little = bytes.starts_with("\xFF\xFE");
  if (!is_little && !bytes.starts_with("\xFE\xFF")) return bytes;
  std::string text;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const auto byte = [&](bool second) { return std::uint8_t(bytes[at + (second ? 1 : 0)]); };
    const int unit = 256 * byte(is_little) + byte(!is_little);
    if (unit >= 0x800) text += static_cast<char>(0xE0 + unit / 4096);
    if (unit >= 0x80) text += static_cast<char>((unit >= 0x800 ? 0x80 : 0xC0) + unit / 64 % 64);
    text += static_cast<char>(unit >= 0x80 ? 0x80 + unit % 64 : unit);
  }
  return text;
}

/// The lines, in lower case and with no space of any kind.
std::vector<std::string> squeezed_lines(std::string_view text) {
  std::vector<std::string> lines(1);
  while (!text.empty()) {
    const auto* const unseen =
        std::ranges::find_if(kUnseen, [&](const char* mark) { return text.starts_with(mark); });
    const auto c = static_cast<unsigned char>(text[0]);
    if (unseen != kUnseen.end()) {
      text.remove_prefix(std::string_view(*unseen).size());
      continue;
    }
    text.remove_prefix(text.starts_with("\r\n") ? 2 : 1);
    if (c == '\n' || c == '\r') lines.emplace_back();
    if (std::isspace(c) == 0) lines.back() += static_cast<char>(std::tolower(c));
  }
  return lines;
}

bool is_digits(const std::string& text) {
  return text.find_first_not_of("0123456789") == std::string::npos;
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
    if (!is_digits(digits)) throw refusal("must give " + key + " in decimal digits alone");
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
  std::map<std::string, std::string> values = values_of(squeezed_lines(narrowed(bytes)));
  for (const char* key : kKeys) {
    if (values[key].empty()) throw InputError(fmt::format("it gives no {}", key));
  }
  const auto number = [&](const char* key) { return parse_int(key, values[key]); };
  return {number(kKeys[0]), number(kKeys[1]), number(kKeys[2]), BigInt(values[kKeys[3]], 10)};
}

}  // namespace jbound
