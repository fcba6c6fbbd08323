// The deep tables that ship with the program: results/window-tables.txt.
#pragma once

#include "jbound/windows/window_tables.hpp"

namespace jbound {

/// How deep they went in the first release, whose results must stay within reach.
inline constexpr Int kFirstBuiltInDepth = 13;

/// From depth kMaxPeriodDepth + 1 on, as BuchstabOptions::deep takes them.
const WindowTables& built_in_tables();

/// The same as compact_text(), parse_compact() and digest(). Nearly every run uses the built-in
/// tables, and these three parse and hash those only once in a process.
std::string quick_compact_text(const WindowTables& tables);
WindowTables quick_parse_compact(std::string_view text);
std::string quick_digest(const WindowTables& tables);

}  // namespace jbound
