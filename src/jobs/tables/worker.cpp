#include "jbound/windows/period_table.hpp"
#include "job.hpp"
#include "units.hpp"

namespace jbound {
namespace {

Records seeds(const SeedUnit& unit, Int max_length, TableMemory& memory) {
  if (unit.depth <= kMaxPeriodDepth) {
    const WindowTable table = PeriodTable(unit.depth, memory).window_table(max_length);
    return marks_below(side_of(table, unit.side), unit.side);
  }
  Records before(unit.side, max_length);
  for (const Window& window : unit.before) before.offer(window);
  return lift_records(before, unit.depth);
}

TablesResult compute(const TablesUnit& unit, Int max_length, TableMemory& memory) {
  Records least(kLeast, max_length);
  Records most(kMost, max_length);
  if (const auto* seed = std::get_if<SeedUnit>(&unit)) {
    (seed->side == kMost ? most : least) = seeds(*seed, max_length, memory);
  } else {
    const auto& scan = std::get<ScanUnit>(unit);
    scan_bands(scan.bands, scan.base, scan.stretch, least, most);
  }
  return {least.windows(), most.windows()};
}

}  // namespace

Worker TablesJob::worker(TableMemory& memory) const {
  return worker_of<TablesUnit, TablesResult>(
      [length = parameters().odd_length(), &memory](const TablesUnit& unit) {
        return compute(unit, length, memory);
      });
}

}  // namespace jbound
