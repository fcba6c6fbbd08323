// The master of "cover". Of equally long coverings that of the earliest attempt stands, so the
// witness does not depend on the schedule.
#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "columns/witnesses.hpp"
#include "common/stored_search.hpp"
#include "job.hpp"

namespace jbound {
namespace {

class CoverPlan final : public PlanOf<CoverUnit, Covering> {
 public:
  CoverPlan(const CoverParameters& parameters, const Document& document)
      : kind_(parameters.column()),
        effort_(parameters.effort),
        ks_(parameters.samples.ks()),
        column_(parameters.samples.stored_column(document, kind_.name)),
        witnesses_(stored_witnesses(document, kind_)),
        searches_(
            stored_searches(document, kind_.problem(ks_.back()), [&](Int) { return effort_; })) {}

  void save(Document& document) const override {
    document.set_column(kind_.name, column_);
    set_witnesses(document, kind_, witnesses_);
    Record& state = document.datasets[kSearchesPath];
    for (const auto& [k, search] : searches_) {
      if (search.ledger.finished() > 0) append_search(state, search);
    }
  }

  [[nodiscard]] std::vector<InterimBound> interim() const override {
    std::vector<InterimBound> bounds;
    for (const auto& [k, search] : searches_) {
      if (search.ledger.finished() > 0) bounds.push_back(search.interim(kind_.function));
    }
    return bounds;
  }

  [[nodiscard]] Status status() const override {
    double done = 0;
    double total = 0;
    for (const Int k : ks_) {
      const double cost = std::pow(1.1, std::min<Int>(k, 60)) + static_cast<double>(k) / 3;
      total += cost;
      done += cost * (searches_.contains(k) ? searches_.at(k).ledger.share()
                                            : static_cast<double>(column_.count(k)));
    }
    const auto is_missing = [&](Int k) { return !column_.contains(k); };
    const std::string left = values_to_go(std::ranges::count_if(ks_, is_missing), std::ssize(ks_));
    if (searches_.empty()) return {done / total, left};
    const auto& [k, search] = *searches_.begin();
    return {done / total, fmt::format("k = {}: {:.1f}% of attempts done; {}", k,
                                      100 * search.ledger.share(), left)};
  }

  [[nodiscard]] std::vector<std::string> groups() const override { return {kind_.name}; }

 private:
  std::optional<CoverUnit> next_unit() override {
    for (auto& [k, search] : searches_) {
      if (const std::optional<Int> attempt = search.ledger.next()) return CoverUnit{k, *attempt};
    }
    for (; begun_ < std::ssize(ks_); ++begun_) {
      const Int k = ks_[begun_];
      if (column_.contains(k) || searches_.contains(k)) continue;
      const auto added = searches_.emplace(k, StoredSearch{k, 0, {-1, {}}, Ledger(effort_)}).first;
      return CoverUnit{k, added->second.ledger.next().value()};
    }
    return std::nullopt;
  }

  void merge_result(const CoverUnit& unit, Covering found) override {
    auto& [k, finder, best, ledger] = searches_.at(unit.k);
    if (found.length >= best.length + (unit.attempt < finder ? 0 : 1)) {
      best = std::move(found);
      finder = unit.attempt;
    }
    ledger.finish(unit.attempt);
    if (!ledger.done()) return;
    column_[k] = kind_.problem(k).value_of(best.length);
    witnesses_[k] = std::move(best.residues);
    searches_.erase(unit.k);
  }

  const ColumnKind& kind_;
  Int effort_;
  std::vector<Int> ks_;
  Int begun_ = 0;
  Column column_;
  Witnesses witnesses_;
  std::map<Int, StoredSearch> searches_;  // each k that is under way
};

}  // namespace

std::unique_ptr<JobPlan> CoverJob::plan(const Document& document) const {
  return std::make_unique<CoverPlan>(parameters(), document);
}

}  // namespace jbound
