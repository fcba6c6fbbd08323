#include "joined_findings.hpp"

#include <fmt/format.h>

#include "text/text.hpp"

namespace jbound {
namespace {

/// Tallies can be kept for one version and budget only: this program's version, or else the latest.
auto terms_of(const ProofRecord& record) {
  return std::tuple(record.version == kSearchVersion, record.version, record.budget);
}

/// A closed subtree before an open one, then a tally before none, then the stronger claim.
bool is_better(const SubtreeRecord& one, const SubtreeRecord& other) {
  return std::tuple(one.length > 0, one.has_tally(), -one.length) >
         std::tuple(other.length > 0, other.has_tally(), -other.length);
}

}  // namespace

Int JoinedFindings::add_record(ProofRecord record) {
  const Problem problem = record.division.problem;
  const auto source = static_cast<std::uint32_t>(paths_.size() - 1);
  const auto [place, is_new] = findings_.records.try_emplace(problem, record);
  std::vector<std::uint32_t>& sources = sources_[problem];
  sources.resize(place->second.subtrees.size(), source);
  if (is_new) return record.work();

  ProofRecord& joined = place->second;
  const auto refuse = [&](Int subtree, const std::string& why) {
    throw InputError(
        printable(fmt::format("{} and {} disagree at k = {}: {}", paths_[sources[subtree]],
                              paths_.back(), problem.k, why)));
  };
  if (!joined.is_divided_like(record.division)) refuse(0, "they divide the search differently");
  const auto [is_ours, version, budget] = std::max(terms_of(joined), terms_of(record));
  joined.keep_tallies_for(version, budget);
  record.keep_tallies_for(version, budget);
  joined.checked = joined.checked && record.checked;
  Int new_work = 0;
  for (Int subtree = 0; subtree < std::ssize(record.subtrees); ++subtree) {
    SubtreeRecord& held = joined.subtrees[subtree];
    const SubtreeRecord& offered = record.subtrees[subtree];
    if (held.has_tally() && offered.has_tally() && held.length == offered.length &&
        held != offered) {
      refuse(subtree, fmt::format("their records of subtree {} differ, so one is false", subtree));
    }
    if (!is_better(offered, held)) continue;
    if (held.length == 0) new_work += offered.work;
    held = offered;
    sources[subtree] = source;
  }
  return new_work;
}

/// A file's time at k counts as far as its work there is new, so what is merged twice counts once.
void JoinedFindings::add(Contribution contribution, const DividedPlan& plan) {
  auto& [input, offered] = contribution;
  paths_.push_back(input.path);
  Column all_work;
  Column new_work;
  bool is_checked = true;
  for (auto& [problem, record] : offered.records) {
    if (record.closed_count() == 0) continue;
    is_checked = is_checked && record.checked;
    all_work[problem.k] += record.work();
    new_work[problem.k] += add_record(std::move(record));
  }
  if (!is_checked) unchecked_.push_back(input.path);
  for (const auto& [k, time] : offered.microseconds) {
    const double share =
        all_work[k] > 0 ? static_cast<double>(new_work[k]) / static_cast<double>(all_work[k]) : 1;
    Int& sum = findings_.microseconds[k];
    sum = std::min(sum + static_cast<Int>(share * static_cast<double>(time)), kMostMicroseconds);
  }
  for (const auto& [k, found] : offered.coverings) {
    FoundCovering& held = findings_.coverings.try_emplace(k, found).first->second;
    if (plan.prefers(k, found, held)) held = found;
  }
  findings_.part_counts.merge(offered.part_counts);
  if (!input.part.is_whole()) findings_.part_counts.insert(input.part.count);
}

}  // namespace jbound
