// What can be checked of window tables without scanning again.
#pragma once

#include "jbound/tasks/verify.hpp"
#include "jbound/windows/window_tables.hpp"

namespace jbound {

/// The first item of a claim that a window has a certain count.
inline constexpr Int kWindowClaim = -1;
bool window_claim_holds(const Message& claim);

/// The finished depths of a table file. Throws InputError if it is another kind of file, or
/// contradicts itself or the built-in tables.
WindowTables read_tables(const std::string& path);

Verdict verify_table_file(Master& master, const Document& document, const VerifyOptions& options);

/// Adds what can be said of the deep tables that a file of bounds rests on.
void verify_tables_used(const WindowTables& used, const VerifyOptions& options, Verdict& verdict);

}  // namespace jbound
