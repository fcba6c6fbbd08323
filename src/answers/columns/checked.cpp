#include "checked.hpp"

#include <fmt/format.h>

#include "columns.hpp"

namespace jbound {
namespace {

std::string searches_text(const std::set<Int>& ks, Int rows) {
  return fmt::format("{} k = {}",
                     std::ssize(ks) == rows ? "every search," : "only the searches for",
                     ranges_text(ks));
}

std::vector<std::string> statements_on(std::set<Int> marked, Int rows,
                                       const std::optional<CheckedNow>& now) {
  if (marked.empty()) return {"the referee checked no search (see --checked)"};
  if (!now) return {"the file says that the referee checked " + searches_text(marked, rows)};
  std::vector<std::string> lines;
  if (!now->whole.empty()) {
    lines.push_back("in this run the referee checked " + searches_text(now->whole, rows));
  }
  if (!now->in_part.empty()) {
    lines.push_back(fmt::format(
        "in this run the referee checked the end of the search for k = {}; the checkpoint says "
        "that it checked the rest",
        ranges_text(now->in_part)));
  }
  std::erase_if(marked, [&](Int k) { return now->whole.contains(k) || now->in_part.contains(k); });
  if (!marked.empty()) {
    lines.push_back(fmt::format(
        "not checked in this run: k = {}, which the file says are checked; `jbound verify --full` "
        "takes no file's word",
        ranges_text(marked)));
  }
  return lines;
}

}  // namespace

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

std::string checked_summary(const Document& document, const std::optional<CheckedNow>& now) {
  std::string text;
  for (const ColumnKind* kind : columns_in(document)) {
    const Int rows = std::ssize(document.column(kind->name));
    if (!kind->proof.searched || rows == 0) continue;
    const std::set<Int> marked = stored_checked(document, kind->name);
    for (const std::string& line : statements_on(marked, rows, now)) {
      text += fmt::format("{}: {}\n", kind->name, line);
    }
  }
  return text;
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
