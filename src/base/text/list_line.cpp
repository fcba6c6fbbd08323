#include "list_line.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "expression.hpp"
#include "text.hpp"
#include "text_file.hpp"

namespace jbound {
namespace {

/// These must not pass for comments.
constexpr const char* kSpreadsheetErrors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                              "#NAME?", "#NUM!",   "#NULL!"};

/// Such as "1." and "1)" by hand, "[1]" from R, and "%1" from GP.
bool is_label(const std::string& word) {
  if (word == "-" || word == "*" || word == "\u2022") return true;
  const std::size_t begin = std::min(word.find_first_of("0123456789"), word.size());
  const std::size_t end = std::min(word.find_first_not_of("0123456789", begin), word.size());
  const std::string form = word.substr(0, begin) + (begin < end ? "1" : "") + word.substr(end);
  return form == "1." || form == "1)" || form == "[1]" || form == "%1";
}

}  // namespace

std::string squeezed(const std::string& text) {
  return fmt::format("{}", fmt::join(words_of(text), " "));
}

std::string plain_marks(std::string text) {
  for (char digit = '0'; digit <= '9'; ++digit) {
    const std::string wide = std::string("\xEF\xBC") + char(0x90 + digit - '0');
    text = replaced(text, wide, {&digit, 1});
  }
  for (const std::string_view mark : {"\u00A0", "\u202F", "\u2009", "\u2019", "'"}) {
    for (auto at = text.find(mark, 1); at != std::string::npos; at = text.find(mark, at + 1)) {
      const auto after = at + mark.size();
      const auto end = std::min(text.find_first_not_of("0123456789", after), text.size());
      if (end == after + 3 && is_digits({text[at - 1]})) text.erase(at, mark.size());
    }
  }
  for (const char* quote : {"'", "\u2018", "\u2019", "\u201C", "\u201D"}) {
    text = replaced(text, quote, "\"");
  }
  return replaced(replaced(replaced(text, "\u00D7", "*"), "\u2212", "-"), "\u2026", "...");
}

std::string without_comment(std::string text) {
  text.resize(std::min({text.find("//"), text.find("\\\\"), text.find("```"), text.size()}));
  for (auto at = text.find('#'); at != std::string::npos; at = text.find('#', at + 1)) {
    const auto is_here = [&](const char* error) { return text.substr(at, 8).starts_with(error); };
    if (std::ranges::any_of(kSpreadsheetErrors, is_here)) continue;
    if (at > 0 && text.find_last_of("0123456789)#!", at - 1) == at - 1) continue;
    if (is_expression(squeezed(text))) {
      throw InputError(fmt::format(
          "'{}' is ambiguous: write a primorial as 97#, and put a word after the # of a comment",
          excerpt(text)));
    }
    return text.substr(0, at);
  }
  return text;
}

std::string bare_list(const std::string& line) {
  std::vector<std::string> words = words_of(replaced(line, "\t", " ; "));
  while (!words.empty() && words[0] == ";") words.erase(words.begin());
  if (words.size() > 1 && is_label(words[0])) {
    words.erase(words.begin(), words.begin() + (words[1] == "=" ? 2 : 1));
  }
  std::erase(words, "and");
  std::string list = fmt::format("{}", fmt::join(words, " "));
  if (list.ends_with(", ...") || list.ends_with(",...")) list.resize(list.rfind(','));
  if (list.ends_with("]~")) list.pop_back();
  for (const std::string call : {"(", "c(", "array("}) {
    if (list.starts_with(call) && list.find_first_of("()", call.size()) == list.size() - 1) {
      return "[" + list.substr(call.size(), list.size() - call.size() - 1);
    }
  }
  return list;
}

}  // namespace jbound
