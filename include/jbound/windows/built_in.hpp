// The deep tables that ship with the program: results/window-tables.txt.
#pragma once

#include "jbound/windows/window_tables.hpp"

namespace jbound {

/// From depth kMaxPeriodDepth + 1 on, as BuchstabOptions::deep takes them.
const WindowTables& built_in_tables();

}  // namespace jbound
