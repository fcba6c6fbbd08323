// What can be checked of window tables without their starts, and without scanning again. It serves
// whatever rests on tables.
#pragma once

#include "run/claims.hpp"

namespace jbound {

/// The depths in a table file, or in its compact text. Throws InputError if it is another kind of
/// file, or contradicts itself or the built-in tables.
WindowTables read_tables(const std::string& path);

/// Adds to the verdict what can be said of them.
void check_tables(const WindowTables& used, const VerifyOptions& options, Verdict& verdict);

/// Compares one depth, at most 8, with the referee's whole period.
void check_against_period(Int depth, const WindowTable& table, Verdict& verdict);

}  // namespace jbound
