// A checkpoint's form of a k whose numbered units each look for a covering.
#pragma once

#include "run/ledger.hpp"
#include "store/document.hpp"
#include "sweep/stored.hpp"

namespace jbound {

/// Where a checkpoint has each k that is under way.
inline constexpr const char* kSearchesPath = "state/searches";

struct StoredSearch {
  Int k = 0;
  Int finder = 0;  ///< the unit that found `best`
  Covering best;
  Ledger ledger;

  [[nodiscard]] InterimBound interim(char function = 'h') const {
    return {function, false, k, Problem{k}.value_of(best.length)};
  }
};

void append_search(Record& state, const StoredSearch& search);

/// By k, up to that of the last problem. Checks each one.
std::map<Int, StoredSearch> stored_searches(const Document& document, const Problem& last,
                                            const std::function<Int(Int k)>& unit_count);

}  // namespace jbound
