#include "least_track.hpp"

#include <algorithm>

namespace jbound {
namespace {

constexpr Int kMaxStretch = 1 << 20;

}  // namespace

Int LeastTrack::stretch_begin(Int stretch) {
  // Short stretches spread a small run over many ranks; long ones repay a large run's set-up.
  constexpr Int kSmall = 1 << 23;
  constexpr Int kSmallCount = 64;
  const Int small = std::clamp<Int>(stretch - 1, 0, kSmallCount);
  return (small + 4 * std::max<Int>(0, stretch - 1 - kSmallCount)) * kSmall;
}

LeastTrack::LeastTrack(std::vector<Int> wanted, const Record& state) : wanted_(std::move(wanted)) {
  if (state.empty()) return;
  RecordReader reader(state);
  issued_ = frontier_ = require_range("the stretch", reader.number(), 0, kMaxStretch);
  const Int old_top = reader.number();
  while (!reader.done()) {
    const Int stretch = require_range("the stretch", reader.number(), frontier_ + 1, kMaxStretch);
    const Crossings crossings{.begin = reader.number(),
                              .settled = require_range("k", reader.number(), 0, kMaxLeastK),
                              .lengths = reader.list()};
    for (const Int m : crossings.lengths) {
      require_range("a crossing", m, stretch_begin(stretch), stretch_begin(stretch + 1));
    }
    // A stretch that ended at the old top has not been searched for the k beyond it.
    if (!done() && (top() == old_top || crossings.last_k() < old_top))
      waiting_[stretch] = crossings;
  }
}

std::optional<Int> LeastTrack::next(Int limit) {
  issued_ = std::max(issued_, frontier_);
  while (waiting_.contains(issued_)) ++issued_;
  if (done()) return std::nullopt;
  if (stretch_begin(frontier_) > limit) throw std::runtime_error("the least search missed a bound");
  return stretch_begin(issued_) <= limit ? std::optional(issued_++) : std::nullopt;
}

void LeastTrack::merge(Int stretch, Crossings crossings, Column& column) {
  waiting_[stretch] = std::move(crossings);
  while (!done() && waiting_.contains(frontier_)) {
    const Crossings report = std::move(waiting_.extract(frontier_).mapped());
    for (; !done() && wanted_[found_] <= report.last_k(); ++found_) {
      column[wanted_[found_]] = report.at(wanted_[found_]);
    }
    if (!done()) ++frontier_;
  }
  if (done()) waiting_.clear();
}

Int LeastTrack::searched() const {
  Int lengths = stretch_begin(frontier_);
  for (const auto& [stretch, crossings] : waiting_) {
    lengths += stretch_begin(stretch + 1) - stretch_begin(stretch);
  }
  return lengths;
}

Record LeastTrack::state() const {
  Record state{frontier_, done() ? 0 : top()};
  for (const auto& [stretch, crossings] : waiting_) {
    state.insert(state.end(), {stretch, crossings.begin, crossings.settled});
    append_list(state, crossings.lengths);
  }
  return state;
}

}  // namespace jbound
