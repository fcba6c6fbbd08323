#include "divided_plan.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {

DividedPlan::DividedPlan(std::vector<Int> ks, const SweepOptions& options, const Document& document)
    : SweepPlan(options, document), ks_(std::move(ks)) {
  Findings& findings = sweeps_.findings();
  const auto complete = document.attributes.find("complete");
  if (!options.part.is_whole() && !findings.altered.empty() &&
      complete != document.attributes.end() && complete->second == Attribute(1)) {
    throw InputError(fmt::format("its record at k = {} has been altered; make that part again",
                                 findings.altered.begin()->k));
  }
  std::erase_if(findings.records, [&](const auto& item) { return is_stray(item.first.k); });
  std::erase_if(findings.coverings, [&](const auto& item) { return is_stray(item.first); });
  std::erase_if(findings.gap_finds, [&](const auto& item) { return is_stray(item.first.k); });
}

Holes DividedPlan::holes() const {
  Holes holes;
  for (const Int k : ks_) {
    if (!sweeps_.awaits(k)) continue;
    for (const Question& question : divided_at(k)) {
      const referee::Account account = sweeps_.opening_account(question);
      const std::set<Int> not_awaited = spared(question);
      for (Int place = 0; const Int subtree : question.subtrees().needed()) {
        if (!account.is_closed(subtree) && !not_awaited.contains(subtree)) holes[k].insert(place);
        ++place;
      }
    }
  }
  return holes;
}

void DividedPlan::take_up(const Document& document, const Sweeps::Reader& restore) {
  Sweeps::read_under_way(document, [&](RecordReader& reader, Int k, bool was_checked) {
    if (is_stray(k) || !needs_search(k) || sweeps_.awaits(k)) {
      throw InputError(fmt::format("it has a search at k = {}, which needs none", k));
    }
    restore(reader, k, was_checked);
  });
  for (const Int k : ks_) {
    if (needs_search(k) && !has_done_share(k)) sweeps_.add(k);
  }
}

bool DividedPlan::has_done_share(Int k) const {
  const auto is_done = [&](const Question& question) { return sweeps_.has_refuted_part(question); };
  return !options().part.is_whole() && std::ranges::all_of(divided_at(k), is_done);
}

}  // namespace jbound
