// Window tables in a document: those that a tables job made, and those that bounds rest on.
#pragma once

#include "jbound/store/document.hpp"
#include "jbound/windows/records.hpp"

namespace jbound {

/// "depth_S/least" or "depth_S/most": the counts by n. With "_start" after it: for each count, the
/// first odd integer of a window that attains it.
std::string table_path(Int depth, Side side);

/// The finished depths of a tables job. Checks their shape, not their truth.
WindowTables stored_tables(const Document& document);

/// The deep tables that a bounds job rests on; none in a file that names none.
WindowTables tables_used(const Document& document);
void set_tables_used(Document& document, const WindowTables& tables);

}  // namespace jbound
