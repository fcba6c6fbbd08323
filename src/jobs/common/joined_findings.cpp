#include "joined_findings.hpp"

#include <fmt/format.h>

#include "text/text.hpp"

namespace jbound {
namespace {

/// Tallies can be kept for one version only: this program's, or else the latest.
auto terms_of(const ProofRecord& record) {
  return std::tuple(record.version == kSearchVersion, record.version, record.budget);
}

/// A closed subtree before an open one, then a tally before none, then the stronger claim.
bool is_better(const SubtreeRecord& one, const SubtreeRecord& other) {
  return std::tuple(one.length > 0, one.has_tally(), -one.length) >
         std::tuple(other.length > 0, other.has_tally(), -other.length);
}

}  // namespace

Int JoinedFindings::add_record(ProofRecord record, Records& records) const {
  const Problem problem = record.division.problem;
  const auto source = static_cast<std::uint32_t>(paths_.size() - 1);
  if (!records.contains(problem)) {
    records.emplace(problem, JoinedRecord{record, std::vector(record.subtrees.size(), source)});
    return record.work();
  }
  ProofRecord& joined = records.at(problem).record;
  std::vector<std::uint32_t>& sources = records.at(problem).sources;
  const auto refuse = [&](Int subtree, const std::string& why) {
    throw InputError(
        printable(fmt::format("{} and {} disagree at k = {}: {}", paths_[sources[subtree]],
                              paths_.back(), problem.k, why)));
  };
  if (!joined.is_divided_like(record.division)) refuse(0, "they divide the search differently");
  if (joined.version == record.version && joined.budget != record.budget) {
    refuse(0, "their pieces had different budgets");
  }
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
void JoinedFindings::add_time(const Column& microseconds, const Column& all_work,
                              const Column& new_work) {
  for (const auto& [k, time] : microseconds) {
    if (!all_work.contains(k) || all_work.at(k) == 0) {
      scouting_[k] = std::max(scouting_[k], time);
      continue;
    }
    const double share = static_cast<double>(new_work.at(k)) / static_cast<double>(all_work.at(k));
    Int& sum = findings_.microseconds[k];
    sum = std::min(sum + static_cast<Int>(share * static_cast<double>(time)), kMostMicroseconds);
  }
}

void JoinedFindings::add(Contribution contribution, const DividedPlan& plan) {
  auto& [input, offered] = contribution;
  paths_.push_back(input.path);
  Column all_work;
  Column new_work;
  bool is_of_other_version = false;
  for (auto& [problem, record] : offered.records) {
    if (record.closed_count() == 0) continue;
    is_of_other_version = is_of_other_version || record.version != kSearchVersion;
    if (record.checked) add_record(record, checked_);
    all_work[problem.k] += record.work();
    new_work[problem.k] += add_record(std::move(record), all_);
  }
  if (is_of_other_version) other_versions_.push_back(input.path);
  add_time(offered.microseconds, all_work, new_work);
  for (const auto& [k, found] : offered.coverings) {
    FoundCovering& held = findings_.coverings.try_emplace(k, found).first->second;
    if (plan.prefers(k, found, held)) held = found;
  }
  for (const auto& [problem, found] : offered.gap_finds) findings_.gap_finds.offer(problem, found);
  findings_.false_claims.merge(offered.false_claims);
  findings_.part_counts.merge(offered.part_counts);
  if (!input.part.is_whole()) findings_.part_counts.insert(input.part.count);
}

std::optional<std::string> JoinedFindings::unchecked_file_at(const Problem& problem) const {
  const JoinedRecord& joined = all_.at(problem);
  const auto checked = checked_.find(problem);
  for (std::size_t subtree = 0; subtree < joined.sources.size(); ++subtree) {
    if (joined.record.subtrees[subtree].length == 0) continue;
    if (checked != checked_.end() && checked->second.record.subtrees[subtree].length > 0) continue;
    return paths_[joined.sources[subtree]];
  }
  return std::nullopt;
}

JoinedFindings::Result JoinedFindings::result(const DividedPlan& plan) const {
  Result result{findings_, {}};
  std::set<Problem> unchecked;
  for (const auto& [problem, joined] : all_) {
    const std::optional<std::string> file = unchecked_file_at(problem);
    if (!file) continue;
    unchecked.insert(problem);
    if (!result.unchecked_file && plan.needs_checked(problem, findings_.coverings)) {
      result.unchecked_file = file;
    }
  }
  for (const auto& [problem, joined] : all_) {
    const bool takes_all = result.unchecked_file || unchecked.contains(problem);
    result.findings.records.emplace(problem, (takes_all ? joined : checked_.at(problem)).record);
  }
  for (const auto& [k, time] : scouting_) result.findings.microseconds.try_emplace(k, time);
  return result;
}

}  // namespace jbound
