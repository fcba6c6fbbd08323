// The columns of an export that are worked out from witnesses.
#pragma once

#include "export.hpp"
#include "jbound/arith/primes.hpp"

namespace jbound {

/// A column's cell at k, as a Sheet holds it; empty where there is no value.
using Cells = std::function<std::string(Int k)>;

/// The last k of the column least_start. All k up to it take about a minute.
inline constexpr Int kMaxLeastStartK = 54;

enum class WitnessPart { kStart, kPrimes, kClasses };

/// From the longest witness of each k, among the columns of that function. The primes must reach
/// each k that is asked for, and outlive the cells.
Cells witness_cells(const Results& results, char function, WitnessPart part);

/// For exact values that agree with the published ones.
Cells least_start_cells(const Results& results, const ExportOptions& options);

}  // namespace jbound
