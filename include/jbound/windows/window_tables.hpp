// Exact extremes of short windows, at depths whose period does not fit in memory.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// The least and the greatest number of survivors among n consecutive odd integers, at index n.
struct WindowTable {
  std::vector<Int> least;
  std::vector<Int> most;

  bool operator==(const WindowTable&) const = default;
};

/// By depth. The depths are consecutive, and all tables have one length.
using WindowTables = std::map<Int, WindowTable>;

/// The greatest n that the tables hold, or 0 if there are none.
Int table_length(const WindowTables& tables);

/// Those of depth first to last.
WindowTables depths_of(WindowTables tables, Int first, Int last);

/// The compact form, which docs/file-format.md describes. Each count must rise by 0 or 1.
std::string compact_text(const WindowTables& tables);

/// Throws InputError unless the text is the compact form of some tables.
WindowTables parse_compact(std::string_view text);

/// Sixteen hexadecimal digits that tell tables apart: FNV-1a of the compact form.
std::string digest(const WindowTables& tables);

}  // namespace jbound
