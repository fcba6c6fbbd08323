#include "jbound/report/export.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <functional>

#include "jbound/arith/primes.hpp"

namespace jbound {
namespace {

/// A column's cell at k: a decimal number, or empty where there is no value.
using Cells = std::function<std::string(Int k)>;

/// The rows to write; the first column is k.
struct Sheet {
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;
};

Cells cells_of(const Results& results, const std::string& name, Int last_k) {
  if (name == "p_k") return [primes = Primes(last_k)](Int k) { return std::to_string(primes[k]); };
  const std::vector<std::string> held = results.names();
  if (std::ranges::find(held, name) == held.end()) {
    throw InputError(fmt::format("--column: there is no '{}'; these files give p_k, {}", name,
                                 fmt::join(held, ", ")));
  }
  return [&column = results.column(name)](Int k) {
    return column.contains(k) ? std::to_string(column.at(k)) : "";
  };
}

Sheet make_sheet(const Results& results, const std::vector<std::string>& names) {
  const std::vector<Int> ks = results.ks();
  Sheet sheet{{"k"}, {}};
  std::vector<Cells> columns;
  for (const std::string& name : names) {
    if (std::ranges::find(sheet.header, name) != sheet.header.end()) continue;
    sheet.header.push_back(name);
    columns.push_back(cells_of(results, name, ks.empty() ? 0 : ks.back()));
  }
  for (const Int k : ks) {
    std::vector<std::string> row{std::to_string(k)};
    for (const Cells& cells : columns) row.push_back(cells(k));
    if (columns.empty() || std::count(row.begin(), row.end(), "") < std::ssize(columns)) {
      sheet.rows.push_back(std::move(row));
    }
  }
  return sheet;
}

std::string as_csv(const Sheet& sheet) {
  std::string text = fmt::format("{}\n", fmt::join(sheet.header, ","));
  for (const auto& row : sheet.rows) text += fmt::format("{}\n", fmt::join(row, ","));
  return text;
}

}  // namespace

std::string export_results(const Results& results, const ExportOptions& options) {
  if (options.format != "csv") {
    throw InputError(fmt::format("--format must be csv, not '{}'", options.format));
  }
  std::vector<std::string> names = options.columns;
  if (names.empty()) {
    names = results.names();
    names.insert(names.begin(), "p_k");
  }
  return as_csv(make_sheet(results, names));
}

}  // namespace jbound
