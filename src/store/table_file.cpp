#include "jbound/store/table_file.hpp"

#include <fmt/format.h>

#include "jbound/windows/period_table.hpp"

namespace jbound {
namespace {

constexpr const char* kUsedPath = "tables_used/text";

const std::vector<Int>& checked_counts(const Document& document, Int depth, Side side) {
  const std::string path = table_path(depth, side);
  const std::vector<Int>& counts = document.dataset(path);
  const std::vector<Int>& starts = document.dataset(path + "_start");
  bool sound = std::ssize(counts) == ceil_div(document.number("length"), 2) + 1 && counts[0] == 0;
  for (Int n = 1; sound && n < std::ssize(counts); ++n) {
    sound = counts[n] == counts[n - 1] || counts[n] == counts[n - 1] + 1;
  }
  sound = sound && std::ssize(starts) == counts.back() + 1;
  for (const Int start : starts) sound = sound && start % 2 == 1 && start < Int{1} << 62;
  if (!sound) throw InputError(fmt::format("/{} is not a window table", path));
  return counts;
}

}  // namespace

std::string table_path(Int depth, Side side) {
  return fmt::format("depth_{}/{}", depth, side == kMost ? "most" : "least");
}

WindowTables stored_tables(const Document& document) {
  WindowTables tables;
  const Int last = document.number("depth");
  for (Int depth = std::min(last, kMaxPeriodDepth);
       depth <= last && document.datasets.contains(table_path(depth, kLeast)); ++depth) {
    tables[depth] = {checked_counts(document, depth, kLeast),
                     checked_counts(document, depth, kMost)};
  }
  return tables;
}

WindowTables tables_used(const Document& document) {
  const std::vector<Int> letters = document.optional_dataset(kUsedPath);
  WindowTables tables = parse_compact(std::string(letters.begin(), letters.end()));
  const std::string named =
      document.attributes.contains("tables") ? document.text("tables") : "none";
  if (named != (tables.empty() ? "none" : digest(tables))) {
    throw InputError("its window tables are not those that it names");
  }
  return tables;
}

void set_tables_used(Document& document, const WindowTables& tables) {
  const std::string text = compact_text(tables);
  document.attributes["tables"] = tables.empty() ? "none" : digest(tables);
  document.datasets[kUsedPath].assign(text.begin(), text.end());
}

}  // namespace jbound
