// Small things to do with text: taking it apart, and putting it into a message or a command.
#pragma once

#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// The parts between any of the separators, empty ones too.
std::vector<std::string> split(const std::string& text, const char* separators);

/// Whether it is one or more decimal digits.
bool is_digits(const std::string& text);

/// Whether the separator parts the digits as in 1,234,567.
bool is_in_thousands(const std::string& digits, const char* separator);

std::string replaced(std::string_view text, std::string_view old, std::string_view by);

std::string lower_case(std::string text);

/// As the help writes it: a large power of 10 or 2 as 10^5 or 2^20, any other number in digits.
std::string short_number(Int number);

/// "a, b or c". The word `usual` gets "(the default)" after it.
std::string one_of(const std::vector<std::string>& words, const std::string& usual = "");

/// With ? for each control character, so that it cannot move a terminal's cursor or fake a line.
std::string printable(std::string text);

/// For a message: printable(), and cut short if it is long.
std::string excerpt(const std::string& text);

/// The text as one shell word.
std::string shell_word(const std::string& text);

/// The same for a path, which is then not taken for an option either.
inline std::string file_word(const std::string& path) {
  return shell_word((path.starts_with('-') ? "./" : "") + path);
}

}  // namespace jbound
