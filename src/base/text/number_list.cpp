#include "number_list.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "expression.hpp"
#include "list_line.hpp"
#include "text.hpp"
#include "text_file.hpp"

namespace jbound {
namespace {

/// What may head the column of the numbers, in lower case.
const std::vector<std::string> kHeadings{"n", "number",  "numbers",  "value",  "values",
                                         "x", "integer", "integers", "moduli", "modulus"};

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

/// Such as 6.46969E+09, which has fewer digits than its value.
bool may_be_rounded(const std::string& item) {
  const auto point = item.find('.');
  const auto mark = item.find("E+");
  return point < mark && mark != std::string::npos &&
         std::strtoul(item.c_str() + mark + 2, nullptr, 10) > mark - point - 1;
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
  const std::string whole = std::exchange(carried_, {}) + line;
  if (has_begun_ && !column_ && is_digits(whole)) return {{whole}};  // the quick way
  if (whole.ends_with('\\') && is_digits(whole.substr(0, whole.size() - 1))) {
    carried_ = whole.substr(0, whole.size() - 1);
    return {};
  }
  const std::string text = without_comment(plain_marks(whole));
  const std::string words = squeezed(text);
  const bool is_empty = words.find_first_not_of(" ,;\"|-:") == std::string::npos;
  const bool is_hint = lower_case(words).starts_with("sep=");  // for spreadsheets
  if (is_empty || is_hint || (!has_begun_ && takes_heading(text))) return {};
  line_ = {};
  if (const std::optional<std::string> cell = cell_of_n(whole)) {
    bare_comma_ = space_ = Use::kGroups;  // as a cell is meant to hold one number
    add_field(without_comment(plain_marks(*cell)), true);
    if (line_.items.empty()) {
      throw InputError(fmt::format("'{}' has nothing in the column of N", excerpt(whole)));
    }
  } else {
    for (bool is_quoted = false; const std::string& part : split(bare_list(text), "\"")) {
      is_quoted ? add_field(part, true) : add_unquoted(part);
      is_quoted = !is_quoted;
    }
  }
  for (const std::string& item : line_.items) {
    if (may_be_rounded(item))
      doubt(item, "is taken as it stands, but a spreadsheet may have rounded it");
  }
  return std::move(line_);
}

/// With only spaces between them, words such as "my numbers" are a title, and head no columns.
bool NumberList::takes_heading(const std::string& line) {
  const auto at = line.find_first_of("\t;,|");
  const char separator = at != std::string::npos ? line[at] : ' ';
  const std::vector<std::string> cells = cells_of(lower_case(replaced(line, ":", "")), separator);
  has_begun_ = std::ranges::any_of(cells, is_expression);
  if (has_begun_) return false;
  for (const std::string& heading : kHeadings) {
    const std::size_t index = std::ranges::find(cells, heading) - cells.begin();
    if (index == cells.size()) continue;
    const bool is_title = separator == ' ' && (heading != "n" || index > 1);
    if (cells.size() > 1 && !is_title) column_ = {separator, index, cells.size()};
    return true;
  }
  return false;
}

/// Nothing if the line is no row of a table.
std::optional<std::string> NumberList::cell_of_n(const std::string& row) const {
  if (!column_) return std::nullopt;
  const bool by_spaces = column_->separator == ' ';
  const std::vector<std::string> cells =
      cells_of(by_spaces ? without_comment(row) : row, column_->separator);
  if (by_spaces && cells.size() == 1) return std::nullopt;
  if (by_spaces && cells.size() != column_->cells) {
    throw InputError(
        fmt::format("'{}' has not the {} columns of the heading", excerpt(row), column_->cells));
  }
  return column_->index < cells.size() ? cells[column_->index] : "";
}

/// The brackets are those of a list in GP, Python, JSON or Mathematica.
void NumberList::add_unquoted(const std::string& text) {
  const std::string list = squeezed(text);
  const bool has_spaced_commas = list.find(", ") != std::string::npos;
  const bool is_list =
      list.find_first_of("[{") != std::string::npos || (list.ends_with(',') && !has_spaced_commas);
  if (is_list && bare_comma_ == Use::kUnknown) bare_comma_ = Use::kSeparates;
  for (const std::string& field : split(replaced(list + " ", ", ", ";"), ";|[]{}")) {
    add_field(field, has_spaced_commas);
  }
}

void NumberList::add_field(const std::string& field, bool has_spaced_commas) {
  std::string spaced;
  for (std::string word : words_of(field)) {
    if (word.ends_with(".00")) word.resize(word.size() - 3);
    const std::string tail = word.substr(std::min(word.find(','), word.size()));
    if (tail == ",0" || tail == ",00") {  // decimals
      word.resize(word.size() - tail.size());
    } else if (!tail.empty() && commas_separate(word, has_spaced_commas)) {
      word = replaced(word, ",", ";");
    }
    spaced += word + " ";
  }
  for (const std::string& part : split(spaced, ";")) add_spaced(part);
}

/// For a word with commas within it. If they do not, they are left to the parser.
bool NumberList::commas_separate(const std::string& word, bool has_spaced_commas) {
  if (word.find("E+") != std::string::npos) return false;  // decimals, which it refuses
  for (const std::string& digits : split(word, "+-*/^()#!.")) {
    if (is_surely_in_thousands(digits, ",")) bare_comma_ = Use::kGroups;
    if (digits.find(',') == std::string::npos || is_in_thousands(digits, ",")) continue;
    bare_comma_ = Use::kSeparates;
    return true;
  }
  if (bare_comma_ == Use::kSeparates && !has_spaced_commas) return true;
  if (bare_comma_ != Use::kGroups) {
    doubt(word, "is read as one number; for several, put a space after each comma");
  }
  return false;
}

void NumberList::add_spaced(const std::string& text) {
  const std::string words = squeezed(text);
  if (words.empty()) return;
  if (is_surely_in_thousands(words, " ")) space_ = Use::kGroups;
  const bool may_be_one = is_in_thousands(words, " ");
  if (may_be_one) {
    if (space_ == Use::kGroups) return line_.items.push_back(replaced(words, " ", ""));
    if (space_ == Use::kUnknown)
      doubt(words, "is read as several numbers; for one, leave out the spaces");
  }
  for (auto at = words.find(' '); at != std::string::npos; at = words.find(' ', at + 1)) {
    const bool is_sign = words[at + 1] == '-' || words[at + 1] == '+';
    if (is_sign && is_digits({words[at - 1]}) && is_digits(words.substr(at + 2, 1))) {
      throw InputError(fmt::format(
          "'{}' is ambiguous: put spaces on both sides of + and -, or on neither", excerpt(words)));
    }
  }
  const std::vector<std::string> items = spaced_items({words});
  if (items.size() > 1 && !may_be_one) space_ = Use::kSeparates;
  line_.items.insert(line_.items.end(), items.begin(), items.end());
}

void NumberList::doubt(const std::string& text, const std::string& reading) {
  if (doubted_.insert(reading).second) line_.doubts.push_back(excerpt(text) + " " + reading);
}

}  // namespace jbound
