// For a column that rests on exhaustive searches: which of them the referee followed throughout.
#pragma once

#include <set>

#include "jbound/store/document.hpp"

namespace jbound {

/// Those k; none if the file does not say. Checks that the column has each.
std::set<Int> stored_checked(const Document& document, const std::string& column);
void set_checked(Document& document, const std::string& column, const std::set<Int>& ks);

/// A line that names them, such as "exact: the referee checked k = 1 to 49, 52". Empty if the
/// column is.
std::string checked_summary(const Document& document, const std::string& column);

/// Such as "1 to 49, 52".
std::string ranges_text(const std::set<Int>& ks);

}  // namespace jbound
