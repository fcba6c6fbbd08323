#include "text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

namespace jbound {

std::vector<std::string> split(const std::string& text, const char* separators) {
  std::vector<std::string> parts;
  for (std::size_t at = 0; at <= text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
    parts.push_back(text.substr(at, end - at));
    at = end + 1;
  }
  return parts;
}

bool is_digits(const std::string& text) {
  return !text.empty() && text.find_first_not_of("0123456789") == std::string::npos;
}

bool is_in_thousands(const std::string& digits, const char* separator) {
  const std::vector<std::string> groups = split(digits, separator);
  const auto has_three = [](const std::string& group) { return group.size() == 3; };
  return groups.size() > 1 && std::ranges::all_of(groups, is_digits) && groups[0].size() <= 3 &&
         digits[0] != '0' && std::all_of(groups.begin() + 1, groups.end(), has_three);
}

std::string replaced(std::string_view text, std::string_view old, std::string_view by) {
  std::string result;
  for (auto at = text.find(old); at != std::string::npos; at = text.find(old)) {
    result.append(text.substr(0, at)).append(by);
    text.remove_prefix(at + old.size());
  }
  return result.append(text);
}

std::string lower_case(std::string text) {
  for (char& c : text) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return text;
}

std::string short_number(Int number) {
  std::string digits = std::to_string(number);
  if (number >= 10'000 && digits.starts_with('1') && digits.find_last_not_of('0') == 0) {
    return fmt::format("10^{}", digits.size() - 1);
  }
  const auto bits = static_cast<std::uint64_t>(number);
  if (number > 65'536 && std::has_single_bit(bits))
    return fmt::format("2^{}", std::countr_zero(bits));
  return digits;
}

std::string one_of(const std::vector<std::string>& words, const std::string& usual) {
  std::string text;
  for (const std::string& word : words) {
    if (!text.empty()) text += &word == &words.back() ? " or " : ", ";
    text += word == usual ? word + " (the default)" : word;
  }
  return text;
}

std::string printable(std::string text) {
  std::ranges::replace_if(
      text, [](unsigned char c) { return c < ' ' || c == 127; }, '?');
  return text;
}

std::string excerpt(const std::string& text) {
  constexpr std::size_t kMost = 48;
  std::size_t size = text.size() > kMost ? kMost - 3 : text.size();
  while (size > 0 && size < text.size() && (text[size] & 0xc0) == 0x80) --size;  // inside UTF-8
  return printable(text.substr(0, size)) + (size < text.size() ? "..." : "");
}

std::string shell_word(const std::string& text) {
  const auto is_plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || std::string_view("_-+./:,@%").find(char(c)) != std::string::npos;
  };
  if (!text.empty() && std::ranges::all_of(text, is_plain)) return text;
  return "'" + replaced(text, "'", "'\\''") + "'";
}

}  // namespace jbound
