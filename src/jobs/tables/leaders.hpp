// The master's account of one side of a depth: the records, and the unit that found each. Of
// equally extreme windows that of the earliest unit stands, so the starts do not depend on the
// schedule.
#pragma once

#include "depths.hpp"
#include "store/record.hpp"

namespace jbound {

class Leaders {
 public:
  Leaders(Side side, Int max_length) : records_(side, max_length) {}

  /// True if any of the windows is a new record.
  bool offer(const std::vector<Window>& windows, Int unit);

  /// What a unit must beat. It need only equal the record of a later unit.
  [[nodiscard]] Records marks_for(Int unit) const;

  /// Once every unit has reported.
  [[nodiscard]] ExtremeWindows extremes() const;

  void save(Record& state) const;

  /// Throws InputError for a window that no scan gives.
  void restore(RecordReader& reader);

 private:
  bool offer(const Window& window, Int unit);

  Records records_;
  std::map<Int, Int> finders_;  // by count
};

}  // namespace jbound
