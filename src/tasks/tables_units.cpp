#include "jbound/tasks/tables_units.hpp"

#include "jbound/windows/period_table.hpp"

namespace jbound {
namespace {

Band unpack_band(Unpacker& reader) {
  Band band{Side{reader.number()}, reader.number(), reader.number(), reader.list(), {}};
  band.filters.resize(reader.number());
  for (Filter& filter : band.filters) {
    filter = {reader.number(), reader.number(), reader.number(), reader.list()};
  }
  return band;
}

Records seeds(Unpacker& reader, Int depth, Int max_length, TableMemory& memory) {
  Records before(Side{reader.number()}, max_length);
  if (depth <= kMaxPeriodDepth) {
    const WindowTable table = PeriodTable(depth, memory).window_table(max_length);
    return marks_below(side_of(table, before.side()), before.side());
  }
  for (const Window& window : unpack_windows(reader, max_length)) before.offer(window);
  return lift_records(before, depth);
}

}  // namespace

void pack_windows(Message& message, const std::vector<Window>& windows) {
  message.push_back(std::ssize(windows));
  for (const Window& w : windows) message.insert(message.end(), {w.count, w.length, w.start});
}

std::vector<Window> unpack_windows(Unpacker& reader, Int max_length) {
  std::vector<Window> windows(require_range("the records", reader.number(), 0, max_length + 1));
  for (Window& window : windows) {
    window = {require_range("a record's count", reader.number(), 0, max_length),
              require_range("a record's length", reader.number(), 1, max_length),
              require_range("a record's start", reader.number(), -1, Int{1} << 61)};
  }
  return windows;
}

void pack_band(Message& message, const Band& band) {
  message.insert(message.end(), {band.side, band.longest, band.first_count});
  pack(message, band.marks);
  message.push_back(std::ssize(band.filters));
  for (const Filter& filter : band.filters) {
    message.insert(message.end(), {filter.slope, filter.threshold, filter.nearest});
    pack(message, filter.by_distance);
  }
}

Message run_tables_unit(const Message& unit, Int max_length, TableMemory& memory) {
  Unpacker reader(unit);
  const Int kind = reader.number();
  const Int depth = reader.number();
  std::vector<Records> found;
  if (kind == kSeedUnit) {
    found.push_back(seeds(reader, depth, max_length, memory));
  } else {
    reader.number();
    const Int base = reader.number();
    const Stretch stretch{reader.number(), reader.number()};
    found = {Records(kLeast, max_length), Records(kMost, max_length)};
    while (!reader.done()) {
      const Band band = unpack_band(reader);
      scan_band(band, base, stretch, found[band.side == kMost ? 1 : 0]);
    }
  }
  Message result;
  for (const Records& records : found) {
    result.push_back(records.side());
    pack_windows(result, records.windows());
  }
  return result;
}

}  // namespace jbound
