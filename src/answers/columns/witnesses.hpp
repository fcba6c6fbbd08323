// The coverings behind a column that is proven by witnesses.
#pragma once

#include "columns.hpp"

namespace jbound {

/// By k: a covering's classes, as the column's Problem takes them.
using Witnesses = std::map<Int, Residues>;

/// One for each k of the column; none if it is absent. Checks each class, and each stored prime.
Witnesses stored_witnesses(const Document& document, const ColumnKind& column);
void set_witnesses(Document& document, const ColumnKind& column, const Witnesses& witnesses);

/// For 2 and for each prime of the selection, the least j >= 0 for which it divides start + j.
std::vector<Int> classes_from_start(const Selection& selection);

}  // namespace jbound
