#include "jbound/windows/window_tables.hpp"

#include <fmt/format.h>

#include <sstream>

namespace jbound {
namespace {

constexpr Int kBits = 6;  // rises per character
constexpr char kZero = '0';

std::string rises_text(const std::vector<Int>& counts) {
  std::string text(ceil_div(std::ssize(counts) - 1, kBits), kZero);
  for (Int n = 0; n + 1 < std::ssize(counts); ++n) {
    const Int rise = require_range("a table's rise", counts[n + 1] - counts[n], 0, 1);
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

Int table_length(const WindowTables& tables) {
  return tables.empty() ? 0 : std::ssize(tables.begin()->second.least) - 1;
}

WindowTables depths_of(WindowTables tables, Int first, Int last) {
  std::erase_if(tables, [&](const auto& item) { return item.first < first || item.first > last; });
  return tables;
}

std::string compact_text(const WindowTables& tables) {
  std::string text;
  for (const auto& [depth, table] : tables) {
    text += fmt::format("{} {} {} {}\n", depth, table.least.size() - 1, rises_text(table.least),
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
        (depth - 1 != tables.rbegin()->first || length != table_length(tables))) {
      break;
    }
    tables[require_range("a table's depth", depth, 1, 64)] = {counts_of(least, length),
                                                              counts_of(most, length)};
  }
  if (compact_text(tables) != text) throw InputError("the window tables are malformed");
  return tables;
}

std::string digest(const WindowTables& tables) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : compact_text(tables)) hash = (hash ^ std::uint8_t(c)) * 0x100000001b3;
  return fmt::format("{:016x}", hash);
}

}  // namespace jbound
