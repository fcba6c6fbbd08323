#include "stored_search.hpp"

namespace jbound {

void append_search(Record& state, const StoredSearch& search) {
  state.insert(state.end(), {search.k, search.finder});
  append_covering(state, search.best);
  append_list(state, search.ledger.state());
}

std::map<Int, StoredSearch> stored_searches(const Document& document, const Problem& last,
                                            const std::function<Int(Int k)>& unit_count) {
  std::map<Int, StoredSearch> searches;
  const Record state = document.optional_dataset(kSearchesPath);
  for (RecordReader reader(state); !reader.done();) {
    const Int k = require_range("an unfinished k", reader.number(), 1, last.k);
    const Int finder = reader.number();
    Covering best = read_covering(reader, Problem::of(last.function(), k));
    const Ledger ledger(unit_count(k), reader.list());
    if (ledger.done()) throw no_work_left(k);
    searches.insert_or_assign(k, StoredSearch{k, finder, std::move(best), ledger});
  }
  return searches;
}

}  // namespace jbound
