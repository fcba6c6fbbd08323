// The columns of an export that are worked out from witnesses.
#pragma once

#include "export.hpp"
#include "jbound/arith/primes.hpp"

namespace jbound {

/// A column's cell at k, as a Sheet holds it; empty where there is no value.
using Cells = std::function<std::string(Int k)>;

enum class WitnessPart { kStart, kPrimes, kClasses };

/// From the longest witness of each k, among the columns of that function. The primes must reach
/// each k that is asked for, and outlive the cells.
Cells witness_cells(const Results& results, char function, WitnessPart part);

}  // namespace jbound
