// phi_low as Theorem 4.4 of Costello and Watts states it, for lengths of any size.
#pragma once

#include "jbound/windows/period_table.hpp"

namespace jbound {

/// A lower bound on phi_min(m,k). `exact` is period_tables(depth), or empty. For m >= 0 and
/// 1 <= k <= primes.count(). Time O(min(m, 2^k)).
BigInt plain_phi_low(const Primes& primes, const std::vector<PeriodTable>& exact, bool use_known,
                     const BigInt& m, Int k);

}  // namespace jbound
