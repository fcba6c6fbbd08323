#include "jbound/tasks/covering_plan.hpp"

#include <fmt/format.h>

#include "jbound/cluster/codec.hpp"

namespace jbound {
namespace {

constexpr const char* kSearchesPath = "state/searches";

}  // namespace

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
  const Record state = document.optional_dataset(kSearchesPath);
  for (RecordReader reader(state); !reader.done();) restore(reader, samples.kmax);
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

std::optional<CoveringPlan::Turn> CoveringPlan::turn_of(Int k, Search& search) const {
  const std::optional<Int> number = search.first_is_out ? std::nullopt : search.ledger.next();
  if (!number) return std::nullopt;
  search.first_is_out = rules_.first_unit_alone && *number == 0;
  return Turn{k, *number, search.least_of_interest(*number)};
}

void CoveringPlan::merge(int rank, const Message& result) {
  const Turn& turn = out_.at(rank);
  Search& search = searches_.at(turn.k);
  auto found = decode<CoveringResult>(result);
  if (found && found->length >= search.least_of_interest(turn.number)) {
    search.best = std::move(*found);
    search.finder = turn.number;
  }
  search.first_is_out = false;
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
    state.insert(state.end(), {k, search.finder, search.best.length});
    append_list(state, search.best.residues);
    append_list(state, search.ledger.state());
  }
}

void CoveringPlan::restore(RecordReader& reader, Int kmax) {
  const Int k = require_range("an unfinished k", reader.number(), 1, kmax);
  Search& search = searches_[k];
  search.finder = reader.number();
  search.best = {.length = reader.number(), .residues = reader.list()};
  search.ledger = Ledger(rules_.unit_count(k), reader.list());
  const Primes primes(k);
  bool sound = std::ssize(search.best.residues) == k - 1 && !search.ledger.done();
  for (Int i = 2; sound && i <= k; ++i) {
    require_range("a residue", search.best.residues[i - 2], 0, primes[i] - 1);
  }
  if (!sound || covered_length(primes, search.best.residues) != search.best.length) {
    throw InputError(fmt::format("the search at k = {} has no sound covering", k));
  }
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
  if (searches_.empty()) return {done / total, ""};
  const auto& [k, search] = *searches_.begin();
  return {done / total, fmt::format("k = {}: {:.1f}% of {} done", k, 100 * search.ledger.share(),
                                    rules_.unit_name)};
}

}  // namespace jbound
