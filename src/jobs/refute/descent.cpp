#include "descent.hpp"

#include <algorithm>
#include <bit>

#include "jbound/covering/weighted_search.hpp"

namespace jbound {
namespace {

constexpr Int kDoubling = 256;

/// About kDoubling log2(work), in integers. It never falls as the work rises.
Int log_of(Int work) {
  const auto value = static_cast<std::uint64_t>(std::max<Int>(1, work));
  const int zeros = std::countl_zero(value);
  return kDoubling * (63 - zeros) + static_cast<Int>((value << zeros >> 55) % kDoubling);
}

}  // namespace

Descent::Descent(RecordReader& reader) {
  for (Success* success : {&last_, &before_}) {
    success->length = require_range("a refuted length", reader.number(), 0, kMaxSearchLength);
    success->work = require_range("a search's work", reader.number(), 0, INT64_MAX);
  }
  failed_ = require_range("a failed length", reader.number(), 0, last_.length);
}

void Descent::append_to(Record& record) const {
  record.insert(record.end(), {last_.length, last_.work, before_.length, before_.work, failed_});
}

void Descent::succeed(Int length, Int work) {
  before_ = last_;
  last_ = {length, work};
}

std::optional<Int> Descent::next(Int limit) const {
  if (last_.length - failed_ <= 1) return std::nullopt;
  // The work's logarithm rose by `rise` over the last `run` lengths, and the next step aims at 1.25
  // doublings. No step is over a tenth of the length, twice the last, or half way to a failure.
  const bool has_slope = before_.length > last_.length;
  const Int run = has_slope ? before_.length - last_.length : last_.length;
  const Int rise = has_slope ? std::max<Int>(1, log_of(last_.work) - log_of(before_.work)) : 1;
  const Int step = std::max<Int>(1, std::min({run * kDoubling * 5 / 4 / rise, last_.length / 10,
                                              2 * run, (last_.length - failed_) / 2}));
  // The work rises in stairs, so one steep step says little. It counts only near the limit.
  const bool looks_too_dear = log_of(last_.work) + rise * step / run > log_of(limit);
  const bool gains_little = step < last_.length / 50;
  if (last_.work > limit / 2 && (looks_too_dear || gains_little)) return std::nullopt;
  return last_.length - step;
}

/// Most descents take about twice their limit. One that takes longer creeps towards 1.
double Descent::share(Int spent, Int limit) {
  const double share = static_cast<double>(spent) / (2.5 * static_cast<double>(limit));
  return share < 0.8 ? share : 1 - 0.04 / (share - 0.6);
}

}  // namespace jbound
