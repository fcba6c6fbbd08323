#include "search_plan.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound {

SearchPlan::SearchPlan(const ColumnKind& column, const Samples& samples,
                       const SweepOptions& options, const Document& document)
    : DividedPlan(samples.ks(), options, document),
      column_(column),
      values_(samples.stored_column(document, column.name)),
      checked_(stored_checked(document, column.name)) {
  if (!options.part.is_whole() && !values_.empty()) {
    throw InputError("it is a part, and yet has a value that needs the whole search");
  }
}

Findings SearchPlan::offer() const {
  const Findings& findings = sweeps_.findings();
  for (const auto& [k, value] : values_) {
    if (!std::ranges::binary_search(ks_, k)) {
      throw InputError(
          fmt::format("its value at k = {} is none of its samples, and would be lost", k));
    }
    const char function = column_.function;
    if (referee::follows(findings.shown_at(function, k), function == 'H', k, value)) continue;
    throw InputError(fmt::format("it has no records that prove its value at k = {}", k));
  }
  return findings;
}

void SearchPlan::store_value(Int k, Int value) {
  if (sweeps_.certify(column_.problem(k), value)) checked_.insert(k);
  values_[k] = value;
  sweeps_.findings().coverings.erase(k);
}

void SearchPlan::withdraw(Int k, std::string why) {
  withdrawals_.push_back(std::move(why));
  values_.erase(k);
  sweeps_.findings().forget_records(k);
}

}  // namespace jbound
