#include "number_list.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

#include "expression.hpp"
#include "text.hpp"
#include "text_file.hpp"

namespace jbound {
namespace {

constexpr const char* kDecimalDigits = "0123456789";

/// What may head the column of the numbers, in lower case.
const std::vector<std::string> kHeadings{"n", "number",  "numbers",  "value",  "values",
                                         "x", "integer", "integers", "moduli", "modulus"};

/// These must not pass for comments.
constexpr const char* kSpreadsheetErrors[] = {"#N/A",   "#DIV/0!", "#VALUE!", "#REF!",
                                              "#NAME?", "#NUM!",   "#NULL!"};

bool has_digit(const std::string& text) {
  return text.find_first_of(kDecimalDigits) != std::string::npos;
}

std::string squeezed(const std::string& text) {
  return fmt::format("{}", fmt::join(words_of(text), " "));
}

std::string replaced(std::string text, std::string_view old, std::string_view by) {
  for (auto at = text.find(old); at != std::string::npos; at = text.find(old, at + by.size())) {
    text.replace(at, old.size(), by);
  }
  return text;
}

/// With narrow digits, no typesetter's marks between thousands, and one kind of quote.
std::string plain_marks(std::string text) {
  for (char digit = '0'; digit <= '9'; ++digit) {
    text =
        replaced(std::move(text), std::string("\xEF\xBC") + char(0x90 + digit - '0'), {&digit, 1});
  }
  for (const std::string_view mark : {"\u00A0", "\u202F", "\u2009", "\u2019", "'"}) {
    for (auto at = text.find(mark, 1); at != std::string::npos; at = text.find(mark, at + 1)) {
      const auto after = at + mark.size();
      const auto end = std::min(text.find_first_not_of(kDecimalDigits, after), text.size());
      if (end == after + 3 && has_digit({text[at - 1]})) text.erase(at, mark.size());
    }
  }
  for (const char* quote : {"'", "\u2018", "\u2019", "\u201C", "\u201D"}) {
    text = replaced(std::move(text), quote, "\"");
  }
  return text;
}

bool is_expression(const std::string& text) try {
  parse_expression("N", text);
  return true;
} catch (const InputError&) {
  return false;
}

/// A # right after a number is a primorial. Any other begins a comment.
std::string without_comment(std::string text) {
  text.resize(std::min({text.find("//"), text.find("\\\\"), text.find("```"), text.size()}));
  for (auto at = text.find('#'); at != std::string::npos; at = text.find('#', at + 1)) {
    const auto is_here = [&](const char* error) { return text.substr(at, 8).starts_with(error); };
    if (std::ranges::any_of(kSpreadsheetErrors, is_here)) continue;
    if (at > 0 && std::string_view("0123456789)#!").find(text[at - 1]) != std::string::npos)
      continue;
    if (is_expression(squeezed(text))) {
      throw InputError(fmt::format(
          "'{}' is ambiguous: write a primorial as 97#, and put a word after the # of a comment",
          excerpt(text)));
    }
    return text.substr(0, at);
  }
  return text;
}

/// The cells of a row, without their quotes.
std::vector<std::string> cells_of(const std::string& row, char separator) {
  std::vector<std::string> cells(1);
  for (bool is_quoted = false; const char c : separator == ' ' ? squeezed(row) : row) {
    if (c == '"') {
      is_quoted = !is_quoted;
    } else if (c == separator && !is_quoted) {
      cells.emplace_back();
    } else {
      cells.back() += c;
    }
  }
  for (std::string& cell : cells) cell = squeezed(cell);
  return cells;
}

/// Whether a group such as 030 shows that these are the thousands of one number.
bool is_surely_in_thousands(const std::string& text, const char* separator) {
  return is_in_thousands(text, separator) &&
         text.find(separator + std::string("0")) != std::string::npos;
}

void add_spaced(const std::string& text, std::vector<std::string>& items) {
  const std::string words = squeezed(text);
  if (words.empty()) return;
  if (is_surely_in_thousands(words, " ")) return items.push_back(replaced(words, " ", ""));
  for (auto at = words.find(' '); at != std::string::npos; at = words.find(' ', at + 1)) {
    const bool is_sign = words[at + 1] == '-' || words[at + 1] == '+';
    if (is_sign && has_digit({words[at - 1]}) && has_digit(words.substr(at + 2, 1))) {
      throw InputError(fmt::format(
          "'{}' is ambiguous: put spaces on both sides of + and -, or on neither", excerpt(words)));
    }
  }
  std::ranges::move(spaced_items({words}), std::back_inserter(items));
}

}  // namespace

std::vector<std::string> spaced_items(const std::vector<std::string>& texts) {
  std::vector<std::string> items;
  for (const std::string& text : texts) {
    items.emplace_back();
    for (const std::string& word : split(text, " \t\r\n")) {
      if (word.empty()) continue;
      const std::string& item = items.back();
      const bool is_open =
          item.empty() || item.find_last_of("+-*/^(") + 1 == item.size() || item.ends_with("..");
      if (!is_open && word.find_first_of("+-*/^)#!") != 0 && !word.starts_with("..")) {
        items.emplace_back();
      }
      items.back() += word;
    }
  }
  return items;
}

NumberList::Line NumberList::read(const std::string& line) {
  if (has_begun_ && !column_ && is_digits(line)) return {{line}};  // the quick way
  const std::string text = without_comment(plain_marks(line));
  Line found;
  if (squeezed(text).find_first_not_of(" ,;\"") == std::string::npos) return found;
  if (lower_case(squeezed(text)).starts_with("sep=")) return found;  // a hint for spreadsheets
  if (!has_begun_ && takes_heading(text)) return found;
  if (column_) {
    const std::vector<std::string> cells = cells_of(text, column_->separator);
    if (cells.size() <= column_->index || cells[column_->index].empty()) {
      throw InputError(fmt::format("'{}' has nothing in the column of N", excerpt(text)));
    }
    add_field(cells[column_->index], true, found);
    return found;
  }
  for (bool is_quoted = false; const std::string& part : split(text, "\"")) {
    if (is_quoted) {
      add_field(part, true, found);
    } else {
      add_unquoted(part, found);
    }
    is_quoted = !is_quoted;
  }
  return found;
}

bool NumberList::takes_heading(const std::string& line) {
  const auto at = line.find_first_of("\t;,");
  const char separator = at != std::string::npos ? line[at] : ' ';
  const std::vector<std::string> cells = cells_of(lower_case(replaced(line, ":", "")), separator);
  has_begun_ = std::ranges::any_of(cells, is_expression);
  if (has_begun_) return false;
  for (const std::string& heading : kHeadings) {
    const auto found = std::ranges::find(cells, heading);
    if (found == cells.end()) continue;
    if (cells.size() > 1) column_ = {separator, static_cast<std::size_t>(found - cells.begin())};
    return true;
  }
  return false;
}

/// The brackets are those of a list in GP, Python, JSON or Mathematica.
void NumberList::add_unquoted(const std::string& text, Line& line) {
  std::string list = squeezed(text);
  const bool is_tuple =
      list.starts_with('(') && list.ends_with(')') && list.find(',') != std::string::npos;
  if (is_tuple) list = "[" + list.substr(1, list.size() - 2);
  const bool has_spaced_commas = list.find(", ") != std::string::npos;
  commas_separate_ = commas_separate_ || list.find_first_of("[{") != std::string::npos ||
                     (list.ends_with(',') && !has_spaced_commas);
  for (const std::string& field : split(replaced(list + " ", ", ", ";"), ";|[]{}")) {
    add_field(field, has_spaced_commas, line);
  }
}

/// A comma with no space after it stands between thousands, before decimals, or between items.
void NumberList::add_field(const std::string& field, bool has_spaced_commas, Line& line) {
  std::string spaced;
  for (std::string word : words_of(field)) {
    const auto comma = word.find(',');
    if (comma == std::string::npos) {
      spaced += word + " ";
      continue;
    }
    if (word.substr(comma) == ",0" || word.substr(comma) == ",00") {
      word.resize(comma);
    } else if (!is_surely_in_thousands(word, ",")) {
      if (!is_in_thousands(word, ",") || (commas_separate_ && !has_spaced_commas)) {
        commas_separate_ = true;
        word = replaced(word, ",", ";");
      } else if (!std::exchange(has_doubted_, true)) {
        line.doubt = fmt::format(
            "{} is read as one number; for several, put a space after each comma", excerpt(word));
      }
    }
    spaced += word + " ";
  }
  for (const std::string& part : split(spaced, ";")) add_spaced(part, line.items);
}

}  // namespace jbound
