#include "job.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "store/hdf5.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

GapFinds given_finds(const std::string& path) {
  DatasetNames wanted = GapTable::datasets();
  std::ranges::move(all_column_datasets(), std::back_inserter(wanted));
  wanted.emplace_back(kGapFindsPath);
  const Document document = read_document(path, wanted);
  try {
    GapFinds finds = finds_in(GapTable::read(document));
    for (const auto& [problem, found] : Findings::read(document, 'h').gap_finds) {
      finds.offer(problem, found);
    }
    return finds;
  } catch (const InputError& error) {
    throw InputError(printable(fmt::format("{} is damaged: {}", path, error.what())));
  }
}

/// Ziller's conjecture, as far as the rows go.
std::string conjecture_text(const GapRows& rows) {
  std::set<Int> holds;
  std::set<Int> fails;
  for (const auto& [k, row] : rows) {
    if (!rows.contains(k - 1)) continue;
    (row.first_missing() > rows.at(k - 1).longest ? holds : fails).insert(k);
  }
  std::string text;
  if (!holds.empty()) {
    text +=
        fmt::format("gaps: every even number up to h(k-1) occurs at k = {}\n", ranges_text(holds));
  }
  if (!fails.empty()) {
    text +=
        fmt::format("gaps: an even number up to h(k-1) is MISSING at k = {}\n", ranges_text(fails));
  }
  return text;
}

}  // namespace

JobKind GapsJob::kind() {
  constexpr const char* kName = "gaps";
  DatasetNames datasets = column_datasets(kName);
  std::ranges::move(GapTable::datasets(), std::back_inserter(datasets));
  JobKind kind = with_climbs(
      job_kind<GapsJob>(kName, "Find which gaps occur between integers coprime to P_k", datasets));
  std::ranges::move(GapTable::datasets(), std::back_inserter(kind.packed));
  return kind;
}

GapsParameters GapsParameters::read(Settings& settings) {
  GapsParameters parameters{read_for('h', settings)};
  if (const auto path = start_file(settings)) parameters.given_gaps = given_finds(*path);
  return parameters;
}

std::unique_ptr<JobPlan> GapsJob::plan(const Document& document) const {
  return gaps_plan(parameters(), document);
}

std::string GapsJob::summary(const Document& document) const {
  constexpr Int kShownRows = 5;
  const GapRows rows = GapTable::read(document).rows;
  std::string text = ClimbingJob::summary(document);
  for (Int left = std::ssize(rows); const auto& [k, row] : rows) {
    if (left-- > kShownRows) continue;
    text += fmt::format("gaps: at k = {}, {}\n", k, row.text());
  }
  return text + conjecture_text(rows);
}

std::string GapsJob::estimate(Master& master, const Message& setup, bool quiet) const {
  return climbs_estimate(parameters(), kCostOverClimb, master, setup, quiet);
}

}  // namespace jbound
