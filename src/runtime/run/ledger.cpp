#include "ledger.hpp"

namespace jbound {

Ledger::Ledger(Int total, const Record& state) : total_(total) {
  if (state.empty()) return;
  RecordReader reader(state);
  require_range("the number of units", reader.number(), total, total);
  frontier_ = require_range("a finished unit", reader.number(), 0, total);
  while (!reader.done()) {
    beyond_.insert(require_range("a finished unit", reader.number(), frontier_ + 1, total - 1));
  }
}

std::optional<Int> Ledger::next() {
  issued_ = std::max(issued_, frontier_);
  while (beyond_.contains(issued_)) ++issued_;
  return issued_ < total_ ? std::optional(issued_++) : std::nullopt;
}

void Ledger::finish(Int unit) {
  beyond_.insert(unit);
  while (beyond_.erase(frontier_) > 0) ++frontier_;
}

Record Ledger::state() const {
  Record state{total_, frontier_};
  state.insert(state.end(), beyond_.begin(), beyond_.end());
  return state;
}

}  // namespace jbound
