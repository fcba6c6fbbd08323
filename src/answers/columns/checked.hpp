// For a column that rests on exhaustive searches: which of them the referee followed throughout.
#pragma once

#include <optional>
#include <set>

#include "store/document.hpp"

namespace jbound {

/// Those k; none if the file does not say. Checks that the column has each.
std::set<Int> stored_checked(const Document& document, const std::string& column);
void set_checked(Document& document, const std::string& column, const std::set<Int>& ks);

/// The k that the referee has checked in this process. A mark in a file is only a claim.
struct CheckedNow {
  std::set<Int> whole = {};
  std::set<Int> in_part = {};  ///< the rest of the search is a checkpoint's word
};

/// For each column that rests on searches: lines that tell what a run has checked, if there was
/// one, from what the file says.
std::string checked_summary(const Document& document, const std::optional<CheckedNow>& now);

/// Such as "1 to 49, 52".
std::string ranges_text(const std::set<Int>& ks);

}  // namespace jbound
