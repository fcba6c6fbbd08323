// A checkpoint's form of a k whose numbered units each look for a covering by the first primes.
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

  [[nodiscard]] InterimBound interim() const {
    return {'h', false, k, Problem{k}.value_of(best.length)};
  }
};

void append_search(Record& state, const StoredSearch& search);

/// By k. Checks each one.
std::map<Int, StoredSearch> stored_searches(const Document& document, Int kmax,
                                            const std::function<Int(Int k)>& unit_count);

}  // namespace jbound
