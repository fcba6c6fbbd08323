#include "text_file.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace jbound {
namespace {

/// Byte-order marks, spaces that are thin or wide, do not break or have no width, the soft hyphen,
/// and the end mark of DOS.
constexpr std::array kUnseen{"\uFEFF", "\u00A0", "\u202F", "\u2007", "\u2009",
                             "\u3000", "\u200B", "\u2060", "\u00AD", "\x1A"};

void append_utf8(int unit, std::string& text) {
  if (unit >= 0x800) text += static_cast<char>(0xE0 + unit / 4096);
  if (unit >= 0x80) text += static_cast<char>((unit >= 0x800 ? 0x80 : 0xC0) + unit / 64 % 64);
  text += static_cast<char>(unit >= 0x80 ? 0x80 + unit % 64 : unit);
}

}  // namespace

std::vector<std::string> LineCutter::take(std::string_view bytes) {
  std::vector<std::string> lines;
  for (const unsigned char byte : bytes) {
    const int first = std::exchange(previous_, byte);
    const int pair = 256 * first + byte;
    if (++bytes_ == 2 && (pair == 0xFFFE || pair == 0xFEFF)) {
      encoding_ = pair == 0xFFFE ? Encoding::kLittle : Encoding::kBig;
      line_.clear();
      continue;
    }
    const bool is_wide = encoding_ != Encoding::kUtf8;
    if (is_wide && bytes_ % 2 == 1) continue;
    const int unit = !is_wide ? byte : encoding_ == Encoding::kBig ? pair : 256 * byte + first;
    if (std::exchange(follows_cr_, unit == '\r') && unit == '\n') continue;
    if (unit == '\r' || unit == '\n') {
      lines.push_back(std::exchange(line_, {}));
    } else if (is_wide) {
      append_utf8(unit, line_);
    } else {
      line_ += static_cast<char>(byte);
    }
  }
  return lines;
}

std::vector<std::string> words_of(std::string_view line) {
  std::vector<std::string> words;
  for (bool in_word = false; !line.empty();) {
    const auto* const unseen =
        std::ranges::find_if(kUnseen, [&](const char* mark) { return line.starts_with(mark); });
    const bool is_mark = unseen != kUnseen.end();
    const char c = is_mark ? ' ' : line[0];
    line.remove_prefix(is_mark ? std::string_view(*unseen).size() : 1);
    const bool is_letter = std::isspace(static_cast<unsigned char>(c)) == 0;
    if (is_letter && !in_word) words.emplace_back();
    if (is_letter) words.back() += c;
    in_word = is_letter;
  }
  return words;
}

std::vector<std::vector<std::string>> words_by_line(const std::string& bytes) {
  LineCutter cutter;
  std::vector<std::vector<std::string>> lines;
  for (const std::string& line : cutter.take(bytes)) lines.push_back(words_of(line));
  lines.push_back(words_of(cutter.rest()));
  return lines;
}

}  // namespace jbound
