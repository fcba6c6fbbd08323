// Exact extremes of short windows, at depths whose period does not fit in memory.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// The least and the greatest number of survivors among n consecutive odd integers, at index n.
/// Both lists start from 0, and rise by 0 or 1.
struct WindowTable {
  std::vector<Int> least;
  std::vector<Int> most;

  bool operator==(const WindowTable&) const = default;
};

/// By depth. The depths are consecutive, and all tables have one length.
using WindowTables = std::map<Int, WindowTable>;

/// Throws InputError unless both lists reach n = length >= 0, and are as described that far.
void require_table(const WindowTable& table, Int length);

/// The greatest n that the tables hold, or 0 if there are none. Their `least` lists must agree on
/// it.
Int table_length(const WindowTables& tables);

/// Those of depth first to last, which may be any integers.
WindowTables depths_of(WindowTables tables, Int first, Int last);

/// The compact form, which docs/manual/file-format.md describes. The tables must be as described
/// above, with depths from 1 on.
std::string compact_text(const WindowTables& tables);

/// Throws InputError unless the text is the compact form of some tables, of depth at most 64 and
/// length at least 1.
WindowTables parse_compact(std::string_view text);

/// Sixteen hexadecimal digits that tell tables apart: FNV-1a of compact_text().
std::string digest(const WindowTables& tables);

}  // namespace jbound
