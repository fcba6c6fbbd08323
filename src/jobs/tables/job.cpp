#include "job.hpp"

#include "depths.hpp"
#include "jbound/windows/period_table.hpp"
#include "jbound/windows/scan.hpp"

namespace jbound {
namespace {

const Option kDepth{.name = "--depth",
                    .value = "S",
                    .least = 2,
                    .most = kMaxScanDepth,
                    .help = "The number of primes, {least} to {most}",
                    .required = true};
const Option kLength{.name = "--length",
                     .value = "M",
                     .usual = 1 << 16,
                     .least = 1,
                     .most = 2 * kMaxScanLength,
                     .help = "The longest window, at most {most} (default {usual})"};
const Option kStretch{.name = "--stretch",
                      .value = "N",
                      .usual = 1 << 18,
                      .least = 1024,
                      .most = kMaxStretch,
                      .help = "Window starts per unit of work (default {usual})"};
const Option kLifts{
    .name = "--lifts",
    .value = "N",
    .usual = 4,
    .least = 1,
    .most = kMaxScanDepth,
    .help = "How many of the last primes are added by pruned lifts (default {usual})"};
const Option kBandRatio{.name = "--band-ratio",
                        .value = "N",
                        .usual = 4,
                        .least = 2,
                        .most = 1000,
                        .help = "The range of lengths that share a filter (default {usual})"};

}  // namespace

JobKind TablesJob::kind() {
  DatasetNames datasets{kScanUnitsPath, kScanRecordsPath};
  for (Int depth = kDepth.least; depth <= kDepth.most; ++depth) {
    for (const Side side : kSides) {
      datasets.insert(datasets.end(), {counts_path(depth, side), starts_path(depth, side)});
    }
  }
  return job_kind<TablesJob>("tables", "Compute exact window tables, for --tables", datasets);
}

Options TablesParameters::options() {
  return {kDepth, kLength, kStretch, kLifts, kBandRatio};
}

TablesParameters TablesParameters::read(Settings& settings) {
  return {.depth = settings.number(kDepth),
          .length = settings.number(kLength),
          .stretch = settings.number(kStretch),
          .lifts = settings.number(kLifts),
          .band_ratio = settings.number(kBandRatio)};
}

Int TablesParameters::first_depth() const {
  return std::min(depth, kMaxPeriodDepth);
}

/// A shallower file holds its one depth alone, so it is no part of a deeper one.
std::vector<std::string> TablesJob::extents() const {
  if (parameters().depth < kMaxPeriodDepth) return {};
  return {kDepth.attribute()};
}

}  // namespace jbound
