// How far the sweeps have got, and what is left.
#include <fmt/format.h>

#include "sweeps.hpp"

namespace jbound {
namespace {

/// For H(k), the odd n are far from any covering, and cost next to nothing.
bool is_sequel(const Sweep& sweep) {
  return sweep.question().problem.parity == Parity::kOdd;
}

std::string text_on(const Sweep& sweep) {
  const Question& question = sweep.question();
  const char function = question.problem.function();
  const Int gap = question.problem.gap;
  if (question.scouting) {
    if (gap > 0) return fmt::format("k = {}: scouting for the gap {}", question.k(), gap);
    return fmt::format("k = {}: scouting for {}(k) > {}", question.k(), function, question.bound());
  }
  const std::string aim = gap > 0 ? fmt::format("the gap {}", gap)
                                  : fmt::format("{}(k) <= {}", function, question.bound());
  return fmt::format("k = {}: {:.1f}% of subtrees done for {}{}", question.k(),
                     100 * sweep.share_of_subtrees(), aim, is_sequel(sweep) ? ", odd n" : "");
}

}  // namespace

/// A k that is not in its full sweep may have a record, which that sweep will build on.
double Sweeps::share_of(Int k) const {
  if (!awaits(k)) return 1;
  const auto found = sweeps_.find(k);
  if (found != sweeps_.end()) {
    const Sweep& sweep = found->second;
    if (is_sequel(sweep)) return 1;
    if (const std::optional<double> share = guide_.share_at(sweep)) return *share;
    if (!sweep.question().scouting) return sweep.share_of_work();
  }
  const auto kept = findings_.records.find(Problem::of(options_.function, k));
  if (kept == findings_.records.end() || record_to_build_on(kept->second.division) == nullptr) {
    return 0;
  }
  const Int needed = std::ssize(options_.part.subtrees_of(kept->second.division));
  return std::min(1.0, static_cast<double>(kept->second.closed_count()) /
                           static_cast<double>(std::max<Int>(1, needed)));
}

double Sweeps::seconds_left(Int k) const {
  const double whole = guide_.likely_seconds(k) / static_cast<double>(options_.part.count);
  const auto found = sweeps_.find(k);
  if (found != sweeps_.end()) {
    const Sweep& sweep = found->second;
    const bool is_full = !sweep.question().scouting && !is_sequel(sweep) && !guide_.share_at(sweep);
    return is_full ? sweep.seconds_left(whole) : (1 - share_of(k)) * whole;
  }
  const double share = share_of(k);
  if (share == 0 || !findings_.microseconds.contains(k)) return (1 - share) * whole;
  return static_cast<double>(findings_.microseconds.at(k)) / 1e6 * (1 - share) / share;
}

Status Sweeps::status(const std::vector<Int>& ks) const {
  double done = 0;
  double total = 0;
  CoreTime time;
  for (const Int k : ks) {
    total += guide_.likely_seconds(k);
    done += guide_.likely_seconds(k) * share_of(k);
    time.left += seconds_left(k);
  }
  for (const auto& [k, used] : findings_.microseconds) time.used += static_cast<double>(used) / 1e6;
  const Int to_go = std::ssize(sweeps_) + std::ssize(unbegun_) + std::ssize(held_back_);
  const std::string now = sweeps_.empty() ? "" : text_on(sweeps_.begin()->second) + "; ";
  return {done / total, now + values_to_go(to_go, std::ssize(ks)), time};
}

}  // namespace jbound
