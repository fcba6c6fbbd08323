#include "leaders.hpp"

namespace jbound {

bool Leaders::offer(const Window& window, Int unit) {
  const auto finder = finders_.find(window.count);
  if (!records_.offer(window, finder != finders_.end() && unit < finder->second)) return false;
  finders_[window.count] = unit;
  return true;
}

bool Leaders::offer(const std::vector<Window>& windows, Int unit) {
  bool any = false;
  for (const Window& window : windows) any = offer(window, unit) || any;
  return any;
}

Records Leaders::marks_for(Int unit) const {
  Records marks(records_.side(), records_.max_length());
  for (Window window : records_.windows()) {
    if (finders_.at(window.count) > unit) window.length += records_.side();
    marks.offer(window);
  }
  return marks;
}

ExtremeWindows Leaders::extremes() const {
  ExtremeWindows found{records_.counts(), {}};
  for (Int count = 0; count <= found.counts.back(); ++count) {
    if (records_[count].start < 0) throw std::logic_error("the scan missed a window");
    found.starts.push_back(2 * records_[count].start + 1);
  }
  return found;
}

void Leaders::save(Record& state) const {
  const std::vector<Window> windows = records_.windows();
  state.push_back(std::ssize(windows));
  for (const Window& w : windows) state.insert(state.end(), {w.count, w.length, w.start});
  for (const Window& window : windows) state.push_back(finders_.at(window.count));
}

void Leaders::restore(RecordReader& reader) {
  const Int longest = records_.max_length();
  std::vector<Window> windows(require_range("the records", reader.number(), 0, longest + 1));
  for (Window& window : windows) {
    window = {require_range("a record's count", reader.number(), 0, longest),
              require_range("a record's length", reader.number(), 1, longest),
              require_range("a record's start", reader.number(), -1, Int{1} << 61)};
  }
  for (const Window& window : windows) offer(window, reader.number());
}

}  // namespace jbound
