#include "jbound/windows/built_in.hpp"

#include "text_digest.hpp"

namespace jbound {
namespace {

/// The file without its first line, which is the table of a whole period.
std::string_view built_in_text() {
  const std::string_view all =
#include "window-tables.inc"
      ;
  return all.substr(all.find('\n') + 1);
}

bool is_built_in(const WindowTables& tables) {
  return !tables.empty() && tables == built_in_tables();
}

}  // namespace

const WindowTables& built_in_tables() {
  static const WindowTables tables = parse_compact(built_in_text());
  return tables;
}

std::string quick_compact_text(const WindowTables& tables) {
  return is_built_in(tables) ? std::string(built_in_text()) : compact_text(tables);
}

WindowTables quick_parse_compact(std::string_view text) {
  return text == built_in_text() ? built_in_tables() : parse_compact(text);
}

std::string quick_digest(const WindowTables& tables) {
  if (!is_built_in(tables)) return digest(tables);
  static const std::string name = text_digest(built_in_text());
  return name;
}

}  // namespace jbound
