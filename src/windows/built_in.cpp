#include "jbound/windows/built_in.hpp"

#include "jbound/windows/period_table.hpp"

namespace jbound {

const WindowTables& built_in_tables() {
  static const WindowTables tables = deep_part(parse_compact(
#include "window-tables.inc"
      ));
  return tables;
}

}  // namespace jbound
