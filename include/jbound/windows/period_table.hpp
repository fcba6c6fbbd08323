// Exact phi_min(m,s) and phi_max(m,s) for every m, at a depth s whose period fits in memory.
// docs/methods/window-tables.md has the proofs.
#pragma once

#include "jbound/arith/primes.hpp"
#include "jbound/windows/window_tables.hpp"

namespace jbound {

inline constexpr Int kMaxPeriodDepth = 8;

/// Only odd integers survive, so the table counts windows of n consecutive odd integers:
/// phi_min(m,s) = least(floor(m/2)) and phi_max(m,s) = most(ceil(m/2)). Any n >= 0 and m >= 0.
class PeriodTable {
 public:
  /// For 1 <= depth <= kMaxPeriodDepth. Time O(phi(P_s)^2), less the pruning.
  /// Memory 2 P_s bytes, which in the local memory stay for the next table of that depth.
  explicit PeriodTable(Int depth, TableMemory& memory = TableMemory::local());

  /// P_s / 2, after which the pattern of odd survivors repeats.
  [[nodiscard]] Int period() const { return least_.size() - 1; }

  [[nodiscard]] Int least(Int n) const {
    require_length(n);
    return n <= period() ? least_[n] : n / period() * totient() + least_[n % period()];
  }

  /// A window and the rest of its period hold phi(P_s) survivors between them.
  [[nodiscard]] Int most(Int n) const {
    if (require_length(n) <= period()) return totient() - least_[period() - n];
    return n / period() * totient() + (totient() - least_[period() - n % period()]);
  }

  [[nodiscard]] Int phi_min(Int m) const { return least(require_length(m) / 2); }
  [[nodiscard]] Int phi_max(Int m) const { return most(m - require_length(m) / 2); }

  /// The extremes for n <= length, as lists. For 0 <= length < kMaxEntries.
  [[nodiscard]] WindowTable window_table(Int length) const;

 private:
  static Int require_length(Int n) { return require_range("the length", n, 0, INT64_MAX); }
  [[nodiscard]] Int totient() const { return least_[period()]; }

  Table<std::int32_t> least_;
};

/// Those deeper than any PeriodTable, up to depth `last`.
inline WindowTables deep_part(WindowTables tables, Int last = kMaxK) {
  return depths_of(std::move(tables), kMaxPeriodDepth + 1, last);
}

/// The tables of depth 1 to `depth` <= kMaxPeriodDepth; depth s is at index s - 1.
std::vector<PeriodTable> period_tables(Int depth, TableMemory& memory = TableMemory::local());

/// Throws InputError unless the list is empty or some period_tables(depth).
void require_period_tables(const std::vector<PeriodTable>& exact);

}  // namespace jbound
