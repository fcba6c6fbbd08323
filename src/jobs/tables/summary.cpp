// A file of window tables as text: its summary, and its export.
#include <fmt/format.h>

#include <algorithm>

#include "columns/sheet.hpp"
#include "depths.hpp"

namespace jbound {
namespace {

/// A start is a b at which phi(b,m,depth) has the value. A least window opens on an even integer.
Sheet sheet_of(const FinishedDepths& depths, Int length) {
  Sheet sheet{{"depth", "m", "phi_min", "phi_max", "min_start", "max_start"}, {}};
  for (const auto& [depth, table] : depths) {
    for (Int m = 1; m <= length; ++m) {
      const Int least = table.least.counts[m / 2];
      const Int most = table.most.counts[(m + 1) / 2];
      std::vector<std::string>& row = sheet.rows.emplace_back();
      for (const Int value :
           {depth, m, least, most, table.least.starts[least] - 2, table.most.starts[most] - 1}) {
        row.push_back(std::to_string(value));
      }
    }
  }
  return sheet;
}

}  // namespace

std::string TablesJob::summary(const Document& document) const {
  const Int m = parameters().length;
  std::string text = fmt::format("{:>5} {:>8} {:>8} {:>8} {:>8}\n", "depth", "h(depth)", "m",
                                 "phi_min", "phi_max");
  for (const auto& [depth, table] : counts_of(stored_depths(document, parameters()))) {
    const Int h = 2 * std::ranges::count(table.least, 0);
    text += fmt::format("{:>5} {:>8} {:>8} {:>8} {:>8}\n", depth,
                        table.least.back() > 0 ? std::to_string(h) : "-", m, table.least[m / 2],
                        table.most.back());
  }
  return text;
}

std::optional<OwnExport> TablesJob::own_export(const Document& document) const {
  const auto text = [depths = stored_depths(document, parameters()),
                     length = parameters().length](const std::string& format) {
    if (depths.empty()) throw no_rows();
    if (format == "compact") return compact_text(counts_of(depths));
    return sheet_text(sheet_of(depths, length), format);
  };
  return OwnExport{"window tables", {"csv", "json", "gp", "latex", "compact"}, text};
}

}  // namespace jbound
