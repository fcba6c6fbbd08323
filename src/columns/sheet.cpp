#include "jbound/columns/sheet.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "jbound/options/text.hpp"

namespace jbound {
namespace {

std::string lines(const Sheet& sheet, const char* separator, const char* end) {
  std::string text;
  for (const auto& row : sheet.rows) text += fmt::format("{}{}", fmt::join(row, separator), end);
  return text;
}

/// "[", then each row between `open` and `close`, then "]".
template <typename Cell>
std::string nested_list(const Sheet& sheet, char open, char close, const Cell& cell) {
  std::string text = "[";
  for (const auto& row : sheet.rows) {
    text += fmt::format("{}\n{}", text.size() > 1 ? "," : "", open);
    for (std::size_t i = 0; i < row.size(); ++i) {
      text += fmt::format("{}{}", i > 0 ? ", " : "", cell(sheet.header[i], row[i]));
    }
    text += close;
  }
  return text + "\n]";
}

bool is_list(const std::string& name) {
  return name == "primes" || name == "classes";
}

/// As JSON and GP write it.
std::string bracketed(const std::string& list) {
  std::string text = "[";
  for (const char c : list) text += c == ' ' ? ", " : std::string(1, c);
  return text + "]";
}

/// A start or an offset is a string, as many readers would round so long a number.
std::string json_cell(const std::string& name, const std::string& value) {
  if (value.empty()) return fmt::format(R"("{}": null)", name);
  if (is_list(name)) return fmt::format(R"("{}": {})", name, bracketed(value));
  const bool is_long = name.ends_with("start") || name == "offset";
  return fmt::format(R"("{0}": {1}{2}{1})", name, is_long ? "\"" : "", value);
}

std::string latex(const Sheet& sheet) {
  std::vector<std::string> titles = sheet.header;
  for (std::string& title : titles) {
    if (title == "k" || title == "p_k" || title == "m") {
      title = fmt::format("${}$", title);
    } else {
      std::ranges::replace(title, '_', ' ');
    }
  }
  return fmt::format(
      "\\begin{{tabular}}{{{}}}\n\\hline\n{} \\\\\n\\hline\n{}\\hline\n\\end{{tabular}}\n",
      std::string(titles.size(), 'r'), fmt::join(titles, " & "), lines(sheet, " & ", " \\\\\n"));
}

}  // namespace

std::string sheet_text(const Sheet& sheet, const std::string& format) {
  if (format == "csv")
    return fmt::format("{}\n{}", fmt::join(sheet.header, ","), lines(sheet, ",", "\n"));
  if (format == "json") return nested_list(sheet, '{', '}', json_cell) + "\n";
  if (format == "latex") return latex(sheet);
  if (format == "gp") {
    const auto cell = [](const std::string& name, const std::string& value) {
      return value.empty() || is_list(name) ? bracketed(value) : value;
    };
    return fmt::format("\\\\ [{}]\n{{{}}}\n", fmt::join(sheet.header, ", "),
                       nested_list(sheet, '[', ']', cell));
  }
  if (format != "bfile") {
    throw InputError(fmt::format("--format must be {}, not '{}'", one_of(kSheetFormats), format));
  }
  if (sheet.header.size() != 2)
    throw InputError("a b-file holds one column; name it with --column");
  if (is_list(sheet.header[1])) throw InputError("a b-file holds no lists, and so no primes");
  return lines(sheet, " ", "\n");
}

}  // namespace jbound
