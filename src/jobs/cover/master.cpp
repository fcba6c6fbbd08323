#include "jbound/tasks/covering_plan.hpp"

#include <fmt/format.h>

#include "jbound/cluster/codec.hpp"

namespace jbound {

void append_search(Record& state, const StoredSearch& search) {
  state.insert(state.end(), {search.k, search.finder});
  append_covering(state, search.best);
  append_list(state, search.ledger.state());
}

std::vector<StoredSearch> stored_searches(const Document& document, Int kmax,
                                          const std::function<Int(Int k)>& unit_count) {
  std::vector<StoredSearch> searches;
  const Record state = document.optional_dataset(kSearchesPath);
  for (RecordReader reader(state); !reader.done();) {
    const Int k = require_range("an unfinished k", reader.number(), 1, kmax);
    const Int finder = reader.number();
    Covering best = read_covering(reader, k);
    searches.push_back({k, finder, std::move(best), Ledger(unit_count(k), reader.list())});
    if (searches.back().ledger.done()) throw no_work_left(k);
  }
  return searches;
}

DatasetNames CoveringPlan::datasets(const std::string& job) {
  DatasetNames names = column_datasets(job);
  names.emplace_back(kSearchesPath);
  return names;
}

CoveringPlan::CoveringPlan(const Samples& samples, Rules rules, const Document& document)
    : rules_(std::move(rules)),
      ks_(samples.ks()),
      column_(samples.stored_column(document, rules_.column->name)),
      witnesses_(stored_witnesses(document, rules_.column->name)) {
  for (StoredSearch& stored : stored_searches(document, samples.kmax, rules_.unit_count)) {
    searches_[stored.k] = {std::move(stored.ledger), std::move(stored.best), stored.finder};
  }
}

std::optional<Message> CoveringPlan::next(int rank) {
  const std::optional<Turn> turn = next_turn();
  if (!turn) return std::nullopt;
  return rules_.unit(out_[rank] = *turn);
}

std::optional<CoveringPlan::Turn> CoveringPlan::next_turn() {
  for (auto& [k, search] : searches_) {
    if (auto turn = turn_of(k, search)) return turn;
  }
  for (; begun_ < std::ssize(ks_); ++begun_) {
    const Int k = ks_[begun_];
    if (column_.contains(k) || searches_.contains(k)) continue;
    return turn_of(k, searches_[k] = {Ledger(rules_.unit_count(k))});
  }
  return std::nullopt;
}

std::optional<CoveringPlan::Turn> CoveringPlan::turn_of(Int k, Search& search) {
  const std::optional<Int> number = search.ledger.next();
  if (!number) return std::nullopt;
  return Turn{k, *number};
}

void CoveringPlan::merge(int rank, const Message& result) {
  const Turn& turn = out_.at(rank);
  Search& search = searches_.at(turn.k);
  auto found = decode<CoveringResult>(result);
  if (found && found->length >= search.least_of_interest(turn.number)) {
    search.best = std::move(*found);
    search.finder = turn.number;
  }
  search.ledger.finish(turn.number);
  if (!search.ledger.done()) return;
  column_[turn.k] = 2 * search.best.length + 2;
  witnesses_[turn.k] = std::move(search.best.residues);
  searches_.erase(turn.k);
}

void CoveringPlan::save(Document& document) const {
  document.set_column(rules_.column->name, column_);
  set_witnesses(document, rules_.column->name, witnesses_);
  Record& state = document.datasets[kSearchesPath];
  for (const auto& [k, search] : searches_) {
    if (search.ledger.finished() == 0) continue;
    append_search(state, {k, search.finder, search.best, search.ledger});
  }
}

std::vector<InterimBound> CoveringPlan::interim() const {
  std::vector<InterimBound> bounds;
  for (const auto& [k, search] : searches_) {
    if (search.ledger.finished() == 0) continue;
    bounds.push_back({rules_.column->function, false, k, 2 * search.best.length + 2});
  }
  return bounds;
}

Status CoveringPlan::status() const {
  double done = 0;
  double total = 0;
  for (const Int k : ks_) {
    const double cost = rules_.cost(static_cast<double>(k));
    total += cost;
    done += cost * (searches_.contains(k) ? searches_.at(k).ledger.share()
                                          : static_cast<double>(column_.count(k)));
  }
  const auto is_missing = [&](Int k) { return !column_.contains(k); };
  const std::string left = values_to_go(std::ranges::count_if(ks_, is_missing), std::ssize(ks_));
  if (searches_.empty()) return {done / total, left};
  const auto& [k, search] = *searches_.begin();
  return {done / total, fmt::format("k = {}: {:.1f}% of {} done; {}", k,
                                    100 * search.ledger.share(), rules_.unit_name, left)};
}

}  // namespace jbound
