#include "jbound/report/export.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <functional>

#include "jbound/arith/classical.hpp"
#include "jbound/covering/covering.hpp"
#include "jbound/report/consistency.hpp"
#include "jbound/report/sheet.hpp"
#include "jbound/store/table_file.hpp"
#include "jbound/store/witnesses.hpp"

namespace jbound {
namespace {

/// A column's cell at k: a decimal number, or empty where there is no value.
using Cells = std::function<std::string(Int k)>;

bool holds(const std::vector<std::string>& names, const std::string& name) {
  return std::ranges::find(names, name) != names.end();
}

/// Rounded up, by more than the error of the logarithm.
std::string six_decimals(double value) {
  return fmt::format("{:.6f}", std::ceil(value * 1e6 + 0.01) / 1e6);
}

/// From the longest covering of each k.
Cells start_cells(const Results& results, const Primes& primes) {
  std::map<Int, std::pair<Int, Residues>> longest;
  for (const ResultFile& file : results.files()) {
    for (const char* name : {"exact", "lower"}) {
      const Column column = file.document.has_column(name) ? file.document.column(name) : Column{};
      for (auto& [k, residues] : stored_witnesses(file.document, name)) {
        if (column.at(k) > longest[k].first) longest[k] = {column.at(k), std::move(residues)};
      }
    }
  }
  return [longest = std::move(longest), &primes](Int k) {
    return longest.contains(k) ? run_start(primes, longest.at(k).second).get_str() : "";
  };
}

Cells cells_of(const Results& results, const std::string& name, const Primes& primes) {
  std::vector<std::string> known = results.names();
  if (std::ranges::any_of(known, has_witnesses)) known.emplace_back("start");
  if (holds(known, "buchstab") || holds(known, "costello_watts")) known.emplace_back("upper");
  known.insert(known.end(), {"p_k", "log10_kanold", "log10_stevens"});
  if (!holds(known, name)) {
    throw InputError(fmt::format("--column: there is no '{}'; these files give {}", name,
                                 fmt::join(known, ", ")));
  }
  if (name == "p_k") return [&primes](Int k) { return std::to_string(primes[k]); };
  if (name == "log10_kanold") return [](Int k) { return six_decimals(log10_kanold(k)); };
  if (name == "log10_stevens") return [](Int k) { return six_decimals(log10_stevens(k)); };
  if (name == "start") return start_cells(results, primes);
  return [&column = results.column(name)](Int k) {
    return column.contains(k) ? std::to_string(column.at(k)) : "";
  };
}

Sheet results_sheet(const Results& results, const std::vector<std::string>& names) {
  const std::vector<Int> ks = results.ks();
  const Primes primes(ks.empty() ? 0 : ks.back());
  Sheet sheet{{"k"}, {}};
  std::vector<Cells> columns;
  for (const std::string& name : names) {
    if (holds(sheet.header, name)) continue;
    sheet.header.push_back(name);
    columns.push_back(cells_of(results, name, primes));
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

/// A start is a b at which phi(b,m,depth) has the value. A least window opens on an even integer.
Sheet tables_sheet(const Document& document) {
  Sheet sheet{{"depth", "m", "phi_min", "phi_max", "min_start", "max_start"}, {}};
  for (const auto& [depth, table] : stored_tables(document)) {
    const std::vector<Int>& least_starts = document.dataset(table_path(depth, kLeast) + "_start");
    const std::vector<Int>& most_starts = document.dataset(table_path(depth, kMost) + "_start");
    for (Int m = 1; m <= document.number("length"); ++m) {
      const Int least = table.least[m / 2];
      const Int most = table.most[(m + 1) / 2];
      std::vector<std::string>& row = sheet.rows.emplace_back();
      for (const Int value :
           {depth, m, least, most, least_starts[least] - 2, most_starts[most] - 1}) {
        row.push_back(std::to_string(value));
      }
    }
  }
  return sheet;
}

std::vector<std::string> usual_columns(const Results& results, const std::string& format) {
  std::vector<std::string> names = results.names();
  if (format != "bfile") names.insert(names.begin(), "p_k");
  if (format == "bfile" && holds(names, "buchstab") && !std::ranges::any_of(names, has_witnesses)) {
    return {"upper"};
  }
  return names;
}

}  // namespace

std::string export_results(const Results& results, const ExportOptions& options) {
  for (const ResultFile& file : results.files()) {
    if (file.document.text("job") != "tables") continue;
    if (results.files().size() > 1 || !options.columns.empty() || options.format == "bfile") {
      throw InputError(file.path +
                       " holds window tables: export it alone, whole, and not as a b-file");
    }
    if (options.format == "compact") return compact_text(stored_tables(file.document));
    return sheet_text(tables_sheet(file.document), options.format);
  }
  require_consistent(results);
  const bool chosen = !options.columns.empty();
  return sheet_text(
      results_sheet(results, chosen ? options.columns : usual_columns(results, options.format)),
      options.format);
}

}  // namespace jbound
