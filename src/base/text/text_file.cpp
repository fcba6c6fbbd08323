#include "text_file.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

namespace jbound {
namespace {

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

}  // namespace

std::vector<std::vector<std::string>> words_by_line(const std::string& bytes) {
  const std::string all = narrowed(bytes);
  std::vector<std::vector<std::string>> lines(1);
  bool in_word = false;
  for (std::string_view text = all; !text.empty();) {
    const auto* const unseen =
        std::ranges::find_if(kUnseen, [&](const char* mark) { return text.starts_with(mark); });
    const bool is_mark = unseen != kUnseen.end();
    const char c = is_mark ? ' ' : text[0];
    text.remove_prefix(is_mark                    ? std::string_view(*unseen).size()
                       : text.starts_with("\r\n") ? 2
                                                  : 1);
    if (c == '\n' || c == '\r') lines.emplace_back();
    const bool is_letter = std::isspace(static_cast<unsigned char>(c)) == 0;
    if (is_letter && !in_word) lines.back().emplace_back();
    if (is_letter) lines.back().back() += c;
    in_word = is_letter;
  }
  return lines;
}

}  // namespace jbound
