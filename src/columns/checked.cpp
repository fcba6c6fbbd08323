#include "jbound/columns/checked.hpp"

#include <fmt/format.h>

namespace jbound {

std::set<Int> stored_checked(const Document& document, const std::string& column) {
  const Column rows = document.has_column(column) ? document.column(column) : Column{};
  std::set<Int> ks;
  for (const Int k : document.optional_dataset(column + "/checked")) {
    if (!rows.contains(k) || !ks.insert(k).second) {
      throw InputError(fmt::format("/{0}/checked is not a subset of /{0}/k", column));
    }
  }
  return ks;
}

void set_checked(Document& document, const std::string& column, const std::set<Int>& ks) {
  if (!ks.empty()) document.datasets[column + "/checked"].assign(ks.begin(), ks.end());
}

std::string checked_summary(const Document& document, const std::string& column) {
  if (!document.has_column(column) || document.column(column).empty()) return "";
  const std::set<Int> ks = stored_checked(document, column);
  if (ks.empty()) return fmt::format("{}: the referee checked no search (see --checked)\n", column);
  const bool all = ks.size() == document.column(column).size();
  return fmt::format("{}: the referee checked {} k = {}\n", column,
                     all ? "every search," : "only the searches for", ranges_text(ks));
}

std::string ranges_text(const std::set<Int>& ks) {
  std::string text;
  for (const Int k : ks) {
    if (!ks.contains(k - 1)) {
      text += fmt::format("{}{}", text.empty() ? "" : ", ", k);
    } else if (!ks.contains(k + 1)) {
      text += fmt::format(" to {}", k);
    }
  }
  return text;
}

}  // namespace jbound
