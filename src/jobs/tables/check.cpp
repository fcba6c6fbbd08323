// Each stored start is recounted by direct sieving.
#include <fmt/format.h>

#include "depths.hpp"
#include "jbound/verify/referee.hpp"
#include "trust.hpp"

namespace jbound {
namespace {

constexpr const char* kSubject = "starts";

/// From `start` on, each number of odd integers from `shortest` to `longest` holds `count`
/// survivors.
struct WindowClaim {
  Int depth = 0;
  Int start = 0;
  Int shortest = 0;
  Int longest = 0;
  Int count = 0;

  void serialize(auto& archive, unsigned) {
    carry(archive, depth, start, shortest, longest, count);
  }
};

bool holds(const WindowClaim& claim) {
  const auto& [depth, start, shortest, longest, count] = claim;
  return referee::count_survivors(start, shortest, depth) == count &&
         referee::count_survivors(start + 2 * shortest, longest - shortest, depth) == 0;
}

/// A start serves every length that has its count. Returns how many counts the sample leaves out.
Int add_window_claims(Int depth, Side side, const ExtremeWindows& windows,
                      const VerifyOptions& options, Verdict& verdict) {
  Column shortest;
  Column longest;
  for (Int n = 0; n < std::ssize(windows.counts); ++n) {
    shortest.emplace(windows.counts[n], n);
    longest[windows.counts[n]] = n;
  }
  const Column sample = sample_of(longest, options);
  for (const auto& [count, n] : sample) {
    verdict.claims.push_back(
        {.subject = kSubject,
         .content = encode(WindowClaim{depth, windows.starts[count], shortest[count], n, count}),
         .denial = fmt::format("/{}: the stored start does not give {} for {} <= m <= {}",
                               counts_path(depth, side), count, 2 * shortest[count], 2 * n),
         .cost = 10 + n / 50});
  }
  return std::ssize(longest) - std::ssize(sample);
}

}  // namespace

Judge TablesJob::judge(const std::string& subject) const {
  if (subject != kSubject) throw no_judge(subject);
  return judge_of<WindowClaim>(holds);
}

void TablesJob::check(const Document& document, const VerifyOptions& options,
                      Verdict& verdict) const {
  const FinishedDepths depths = stored_depths(document, parameters());
  if (depths.empty()) return;
  Int left_out = 0;
  for (const auto& [depth, finished] : depths) {
    for (const Side side : kSides) {
      left_out += add_window_claims(depth, side, finished.on(side), options, verdict);
    }
  }
  if (left_out > 0) {
    verdict.trusted.push_back(
        fmt::format("the {} starts outside the sample (seed {})", left_out, options.seed));
  }
  verdict.checked.push_back(fmt::format("{} stored starts attain their counts, by direct sieving{}",
                                        verdict.claims.size(),
                                        options.sample > 0 ? " (a sample)" : ""));
  const WindowTables tables = counts_of(depths);
  check_against_period(tables.begin()->first, tables.begin()->second, verdict);
  check_tables(tables, options, verdict);
}

}  // namespace jbound
