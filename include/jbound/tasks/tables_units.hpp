// The messages of the job "tables".
#pragma once

#include "jbound/arith/table.hpp"
#include "jbound/cluster/message.hpp"
#include "jbound/windows/scan.hpp"

namespace jbound {

/// A unit is [kSeedUnit, depth, side, the windows of the depth before] or
/// [kScanUnit, depth, number, base, first, size, band...]. A result is [side, windows]...
enum TablesUnit : Int { kSeedUnit, kScanUnit };

void pack_windows(Message& message, const std::vector<Window>& windows);

/// Throws InputError for a window that no scan up to max_length gives.
std::vector<Window> unpack_windows(Unpacker& reader, Int max_length);

void pack_band(Message& message, const Band& band);

/// Computes a unit of either kind.
Message run_tables_unit(const Message& unit, Int max_length, TableMemory& memory);

}  // namespace jbound
