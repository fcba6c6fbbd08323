// The checkpoints of `exact` from before it split subtrees into pieces. Each k under way has a
// ledger: subtree s is its unit s + 1, and a finished one has no covering longer than the best.
// A ledger waits until its k has been scouted, and then passes into the full sweep.
#pragma once

#include "common/stored_search.hpp"
#include "exact/climb.hpp"

namespace jbound {

class ExactLedgers {
 public:
  /// Checks them. A checked run keeps none, as the referee has seen none of that work.
  ExactLedgers(const Document& document, const Problem& last, bool checked)
      : ledgers_(stored_searches(document, {last.k}, [](Int k) {
          return 1 + Question::at({k}, 0, true).subtrees().count();
        })) {
    if (last.has_choice() && !ledgers_.empty())
      throw InputError("it has a search for h(k) under way");
    if (checked) ledgers_.clear();
  }

  void save(Document& document) const {
    for (const auto& [k, stored] : ledgers_)
      append_search(document.datasets[kSearchesPath], stored);
  }

  void add_interim(std::vector<InterimBound>& bounds) const {
    for (const auto& [k, stored] : ledgers_) bounds.push_back(stored.interim());
  }

  /// For a full sweep that has just begun.
  void pass_into(Climb& climb, Sweep& sweep) {
    const auto found = ledgers_.extract(sweep.question().k());
    if (!found) return;
    climb.raise(found.mapped().best, sweep);
    const Ledger& ledger = found.mapped().ledger;
    for (Int unit = 1; unit < ledger.total(); ++unit) {
      if (ledger.is_finished(unit)) sweep.take_as_refuted(unit - 1);
    }
  }

  void drop(Int k) { ledgers_.erase(k); }

 private:
  std::map<Int, StoredSearch> ledgers_;
};

}  // namespace jbound
