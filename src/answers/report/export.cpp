#include "export.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "columns/sheet.hpp"
#include "gap_sheets.hpp"
#include "jbound/arith/classical.hpp"
#include "known/inquiry.hpp"
#include "run_lists.hpp"
#include "text/spelling.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

constexpr const char* kBestLower = "best_lower";
constexpr const char* kBestUpper = "best_upper";
constexpr const char* kAnyLogColumn = "any_log10_costello_watts";

bool holds(const auto& names, const std::string& name) {
  return std::ranges::find(names, name) != names.end();
}

bool is_upper(const ColumnKind* kind) {
  return kind->side == Relation::kAtMost && kind->function == 'h';
}

bool is_witnessed(const ColumnKind* kind) {
  return kind->proof.witnessed;
}

bool is_any_witnessed(const ColumnKind* kind) {
  return kind->proof.witnessed && kind->function == 'H';
}

bool is_exact(const ColumnKind* kind) {
  return kind->side == Relation::kEqual && kind->function == 'h';
}

/// Rounded up, by more than the error of the logarithm.
std::string six_decimals(double value) {
  return fmt::format("{:.6f}", std::ceil(value * 1e6 + 0.01) / 1e6);
}

std::string cell_of(const Column& column, Int k) {
  return column.contains(k) ? std::to_string(column.at(k)) : "";
}

Cells cells_in(Column column) {
  return [column = std::move(column)](Int k) { return cell_of(column, k); };
}

std::vector<std::string> names_of(const ColumnKinds& kinds) {
  std::vector<std::string> names;
  for (const ColumnKind* kind : kinds) names.emplace_back(kind->name);
  return names;
}

/// The function whose witness `start` and `classes` come from: that of the first column with
/// witnesses that is asked for, else H if `primes` is, else that of the first in the files.
char witnessed_function(const Results& results, const std::vector<std::string>& names) {
  ColumnKinds kinds = results.kinds();
  std::erase_if(kinds, std::not_fn(is_witnessed));
  const auto asked =
      std::ranges::find_if(kinds, [&](const ColumnKind* kind) { return holds(names, kind->name); });
  if (asked != kinds.end()) return (*asked)->function;
  return holds(names, "primes") ? 'H' : kinds.front()->function;
}

/// Throws InputError for a column that these files do not give.
void require_columns(const Results& results, const std::vector<std::string>& names) {
  const ColumnKinds kinds = results.kinds();
  std::vector<std::string> known = names_of(kinds);
  if (std::ranges::any_of(kinds, is_witnessed)) known.insert(known.end(), {"start", "classes"});
  if (std::ranges::any_of(kinds, is_exact)) known.emplace_back("least_start");
  if (std::ranges::any_of(kinds, is_any_witnessed))
    known.insert(known.end(), {"primes", "any_start"});
  if (std::ranges::any_of(kinds, is_upper)) known.emplace_back("upper");
  if (!results.gaps().rows.empty())
    known.insert(known.end(), kGapColumns.begin(), kGapColumns.end());
  known.insert(known.end(),
               {kBestLower, kBestUpper, "p_k", "log10_kanold", "log10_stevens", kAnyLogColumn});
  for (const std::string& name : names) {
    if (name == "k" || holds(known, name)) continue;
    throw InputError(fmt::format("--column: there is no '{}'; these files give {}{}", excerpt(name),
                                 fmt::join(known, ", "),
                                 holds(export_columns(), name) ? "" : suggestion(name, known)));
  }
}

/// What the cells are worked out from.
struct Material {
  const Results& results;
  const Knowledge& knowledge;
  const ExportOptions& options;
  const std::vector<Int>& ks;
  const Primes& primes;
};

Cells cells_of(const std::string& name, const Material& material) {
  const Results& results = material.results;
  const ExportOptions& options = material.options;
  if (holds(kGapColumns, name)) return gap_cells(results.gaps().rows, name);
  if (name == "least_start") return least_start_cells(results, options);
  if (name == "p_k")
    return [&primes = material.primes](Int k) { return std::to_string(primes[k]); };
  if (name == "log10_kanold") return [](Int k) { return six_decimals(log10_kanold(k)); };
  if (name == "log10_stevens") return [](Int k) { return six_decimals(log10_stevens(k)); };
  if (name == kAnyLogColumn) {
    return [](Int k) {
      return k < kFirstCostelloWattsAnyK ? "" : six_decimals(log10_costello_watts_any(k));
    };
  }
  if (name == "primes") return witness_cells(results, 'H', WitnessPart::kPrimes);
  if (name == "any_start") return witness_cells(results, 'H', WitnessPart::kStart);
  if (name == "start" || name == "classes") {
    return witness_cells(results, witnessed_function(results, options.columns),
                         name == "start" ? WitnessPart::kStart : WitnessPart::kClasses);
  }
  if (name == kBestLower || name == kBestUpper) {
    return cells_in(
        best_bounds(material.knowledge, name == kBestUpper, material.ks, options.reach));
  }
  if (name == "upper") return cells_in(results.sharpest(Relation::kAtMost));
  return [&column = results.column(column_named(name))](Int k) { return cell_of(column, k); };
}

/// Those of the files. But the best bounds have a value at any k, so they fill a range that is
/// given.
std::vector<Int> ks_to_export(const Results& results, const ExportOptions& options) {
  std::vector<Int> ks;
  if (options.kmax && (holds(options.columns, kBestLower) || holds(options.columns, kBestUpper))) {
    const Int last = require_range("with the best bounds, --kmax", *options.kmax, 1, kMaxK);
    for (Int k = options.kmin; k <= last; ++k) ks.push_back(k);
    return ks;
  }
  ks = results.ks();
  if (std::erase_if(ks, [&](Int k) { return !options.wants(k); }) > 0 && ks.empty()) {
    throw no_rows("these files have no k between --kmin and --kmax");
  }
  return ks;
}

Sheet results_sheet(const Results& results, const Knowledge& knowledge,
                    const ExportOptions& options) {
  Sheet sheet{{"k"}, {}};
  for (const std::string& name : options.columns) {
    if (!holds(sheet.header, name)) sheet.header.push_back(name);
  }
  require_shape(sheet.header, options.format);
  const std::vector<Int> ks = ks_to_export(results, options);
  const Primes primes(ks.empty() ? 0 : ks.back());
  std::vector<Cells> columns;
  for (const std::string& name : std::span(sheet.header).subspan(1)) {
    columns.push_back(cells_of(name, {results, knowledge, options, ks, primes}));
  }
  for (const Int k : ks) {
    std::vector<std::string> row{std::to_string(k)};
    for (const Cells& cells : columns) row.push_back(cells(k));
    if (columns.empty() || std::count(row.begin(), row.end(), "") < std::ssize(columns)) {
      sheet.rows.push_back(std::move(row));
    }
  }
  if (sheet.rows.empty() && !ks.empty()) throw no_rows("these columns have no value at these k");
  return sheet;
}

/// The OEIS takes no b-file that skips a k.
void remark_on_gaps(const Sheet& sheet, const ExportOptions& options) {
  const auto before = std::ranges::adjacent_find(sheet.rows, [](const auto& row, const auto& next) {
    return std::stoll(row[0]) + 1 != std::stoll(next[0]);
  });
  if (before == sheet.rows.end()) return;
  options.remark(fmt::format(
      "this b-file goes from k = {0} to {1}, and a b-file should skip no k; --kmax {0} ends it "
      "before that gap, and --kmin {1} begins it after",
      before[0][0], before[1][0]));
}

std::vector<std::string> usual_columns(const Results& results, const std::string& format) {
  const ColumnKinds kinds = results.kinds();
  if (format == "bfile" && !kinds.empty() && std::ranges::all_of(kinds, is_upper)) return {"upper"};
  std::vector<std::string> names = names_of(kinds);
  if (!results.gaps().rows.empty())
    names.insert(names.end(), kGapColumns.begin(), kGapColumns.end() - 1);
  if (format != "bfile") names.insert(names.begin(), "p_k");
  return names;
}

}  // namespace

std::vector<std::string> export_columns() {
  std::vector<std::string> names{"p_k"};
  for (const ColumnKind& kind : kColumns) names.emplace_back(kind.name);
  names.insert(names.end(),
               {"upper", kBestLower, kBestUpper, "start", "classes", "least_start", "primes",
                "any_start", "log10_kanold", "log10_stevens", kAnyLogColumn});
  names.insert(names.end(), kGapColumns.begin(), kGapColumns.end());
  return names;
}

std::string export_results(const Results& results, const Knowledge& knowledge,
                           ExportOptions options) {
  if (options.lists_longest_runs || options.lists_gap_witnesses) {
    if (options.format == "bfile" || !options.columns.empty()) {
      throw InputError(
          fmt::format("{} has columns of its own, so it takes no --column and makes no b-file",
                      options.lists_longest_runs ? "--longest-runs" : "--gap-witnesses"));
    }
    return sheet_text(options.lists_longest_runs ? longest_runs_sheet(results, options)
                                                 : gap_witnesses_sheet(results.gaps(), options),
                      options.format);
  }
  if (options.columns.empty()) options.columns = usual_columns(results, options.format);
  require_columns(results, options.columns);
  if (options.format == "bfile" && options.columns.size() == 1 && is_gap_list(options.columns[0])) {
    return sheet_text(gap_triangle(results.gaps().rows, options), options.format);
  }
  const Sheet sheet = results_sheet(results, knowledge, options);
  if (options.format == "bfile") remark_on_gaps(sheet, options);
  return sheet_text(sheet, options.format);
}

}  // namespace jbound
