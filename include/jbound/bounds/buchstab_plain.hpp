// The two-sided Buchstab recursion with no sharpening, for lengths of any size.
#pragma once

#include "jbound/windows/period_table.hpp"

namespace jbound {

/// A bound on phi_max(m,k) from above if `upper`, else on phi_min(m,k) from below. `exact` is
/// period_tables(depth). For m >= 0 and 1 <= k <= primes.count(). Time O(min(m, 2^k)).
BigInt plain_buchstab(const Primes& primes, const std::vector<PeriodTable>& exact, bool upper,
                      const BigInt& m, Int k);

}  // namespace jbound
