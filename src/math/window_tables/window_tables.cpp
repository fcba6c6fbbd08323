#include "jbound/windows/window_tables.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "text_digest.hpp"

namespace jbound {
namespace {

constexpr Int kBits = 6;  // rises per character
constexpr char kZero = '0';

std::string rises_text(const std::vector<Int>& counts) {
  std::string text(ceil_div(std::ssize(counts) - 1, kBits), kZero);
  for (Int n = 0; n + 1 < std::ssize(counts); ++n) {
    const Int rise = counts[n + 1] - counts[n];
    text[n / kBits] = static_cast<char>(text[n / kBits] + (rise << (n % kBits)));
  }
  return text;
}

std::vector<Int> counts_of(const std::string& text, Int length) {
  require_range("a table's length", length, 1, kBits * std::ssize(text));
  std::vector<Int> counts(length + 1);
  for (Int n = 0; n < length; ++n) {
    counts[n + 1] = counts[n] + (((text[n / kBits] - kZero) >> (n % kBits)) & 1);
  }
  return counts;
}

}  // namespace

void require_table(const WindowTable& table, Int length) {
  require_range("a table's length", length, 0, INT64_MAX);
  for (const std::vector<Int>* counts : {&table.least, &table.most}) {
    require_range("a table's length", std::ssize(*counts) - 1, length, INT64_MAX);
    for (Int n = 0, before = 0; n <= length; ++n) {
      before = require_range("a table's count", (*counts)[n], before, n == 0 ? 0 : before + 1);
    }
  }
}

Int table_length(const WindowTables& tables) {
  if (tables.empty()) return 0;
  const Int length = std::max<Int>(0, std::ssize(tables.begin()->second.least) - 1);
  for (const auto& [depth, table] : tables) {
    require_range("a table's length", std::ssize(table.least) - 1, length, length);
  }
  return length;
}

WindowTables depths_of(WindowTables tables, Int first, Int last) {
  std::erase_if(tables, [&](const auto& item) { return item.first < first || item.first > last; });
  return tables;
}

std::string compact_text(const WindowTables& tables) {
  std::string text;
  const Int length = table_length(tables);
  for (Int before = 0; const auto& [depth, table] : tables) {
    before = require_range("a table's depth", depth, before + 1, before == 0 ? kMaxK : before + 1);
    require_range("a table's length", std::ssize(table.most) - 1, length, length);
    require_table(table, length);
    text += fmt::format("{} {} {} {}\n", depth, length, rises_text(table.least),
                        rises_text(table.most));
  }
  return text;
}

WindowTables parse_compact(std::string_view text) {
  std::istringstream lines{std::string(text)};
  WindowTables tables;
  Int depth = 0;
  Int length = 0;
  for (std::string least, most; lines >> depth >> length >> least >> most;) {
    if (!tables.empty() &&
        (depth != tables.rbegin()->first + 1 || length != table_length(tables))) {
      break;
    }
    tables[require_range("a table's depth", depth, 1, 64)] = {counts_of(least, length),
                                                              counts_of(most, length)};
  }
  if (compact_text(tables) != text) throw InputError("the window tables are malformed");
  return tables;
}

std::string digest(const WindowTables& tables) {
  return text_digest(compact_text(tables));
}

}  // namespace jbound
