#include "jbound/report/export.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>
#include <functional>

#include "jbound/arith/classical.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/columns/sheet.hpp"
#include "jbound/columns/witnesses.hpp"
#include "jbound/covering/longest.hpp"
#include "jbound/covering/selection.hpp"
#include "jbound/options/spelling.hpp"
#include "jbound/options/text.hpp"
#include "jbound/report/consistency.hpp"

namespace jbound {
namespace {

/// A column's cell at k, as a Sheet holds it; empty where there is no value.
using Cells = std::function<std::string(Int k)>;

constexpr const char* kAnyLogColumn = "any_log10_costello_watts";

bool holds(const std::vector<std::string>& names, const std::string& name) {
  return std::ranges::find(names, name) != names.end();
}

bool is_upper(const ColumnKind* kind) {
  return kind->side == Relation::kAtMost && !kind->is_of_any_primes();
}

bool is_witnessed(const ColumnKind* kind) {
  return kind->proof.witnessed;
}

bool is_any_witnessed(const ColumnKind* kind) {
  return kind->proof.witnessed && kind->is_of_any_primes();
}

bool is_exact(const ColumnKind* kind) {
  return kind->side == Relation::kEqual && !kind->is_of_any_primes();
}

bool is_wanted(Int k, const ExportOptions& options) {
  return options.kmin <= k && k <= options.kmax;
}

/// Rounded up, by more than the error of the logarithm.
std::string six_decimals(double value) {
  return fmt::format("{:.6f}", std::ceil(value * 1e6 + 0.01) / 1e6);
}

/// From the longest covering of each k.
Cells start_cells(const Results& results, const Primes& primes) {
  std::map<Int, std::pair<Int, Residues>> longest;
  for (const ResultFile& file : results.files()) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (!kind->proof.witnessed || kind->is_of_any_primes()) continue;
      const Column column = file.document.column(kind->name);
      for (auto& [k, residues] : stored_witnesses(file.document, kind->name)) {
        if (column.at(k) > longest[k].first) longest[k] = {column.at(k), std::move(residues)};
      }
    }
  }
  return [longest = std::move(longest), &primes](Int k) {
    return longest.contains(k) ? run_start(primes, longest.at(k).second).get_str() : "";
  };
}

/// The values are published ones, as require_consistent() has seen to.
Cells least_start_cells(const Results& results, const ExportOptions& options) {
  static_assert(kMaxLeastStartK <= kPublishedCount);
  Column values = results.sharpest(Relation::kEqual);
  std::erase_if(values, [&](const auto& row) { return !is_wanted(row.first, options); });
  if (std::erase_if(values, [](const auto& row) { return row.first > kMaxLeastStartK; }) > 0) {
    options.remark(
        fmt::format("least_start ends at k = {}; beyond that it takes too long", kMaxLeastStartK));
  }
  const auto cost = [](Int k) { return std::pow(1.45, static_cast<double>(k)); };
  double total = 0;
  for (const auto& [k, value] : values) total += cost(k);
  double done = 0;
  std::map<Int, std::string> starts;
  for (const auto& [k, value] : values) {
    const double part = cost(k) / total;
    const auto listener = [&](double share) { options.reach(done + share * part); };
    starts[k] = least_run_start(k, value / 2 - 1, listener).get_str();
    done += part;
  }
  return [starts = std::move(starts)](Int k) { return starts.contains(k) ? starts.at(k) : ""; };
}

/// From the first witness of each k in a column of H.
Cells selection_cells(const Results& results, std::string (*text)(const Selection&)) {
  std::map<Int, Selection> selections;
  for (const ResultFile& file : results.files()) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (!is_any_witnessed(kind)) continue;
      const Witnesses primes = stored_witness_primes(file.document, kind->name);
      for (const auto& [k, residues] : stored_witnesses(file.document, kind->name)) {
        selections.try_emplace(k, Selection{primes.at(k), residues});
      }
    }
  }
  return [selections = std::move(selections), text](Int k) {
    return selections.contains(k) ? text(selections.at(k)) : "";
  };
}

std::string primes_text(const Selection& selection) {
  std::vector<Int> primes = selection.primes;
  primes.insert(primes.begin(), 2);
  return fmt::format("{}", fmt::join(primes, " "));
}

std::string start_text(const Selection& selection) {
  return run_start(selection).get_str();
}

std::string cell_of(const Column& column, Int k) {
  return column.contains(k) ? std::to_string(column.at(k)) : "";
}

std::vector<std::string> names_of(const ColumnKinds& kinds) {
  std::vector<std::string> names;
  for (const ColumnKind* kind : kinds) names.emplace_back(kind->name);
  return names;
}

/// Whether `start` is to be that of H's witness. It goes with `primes`, else with the first column
/// that has witnesses among those asked for, else with the first in the files.
bool wants_any_start(const Results& results, const std::vector<std::string>& names) {
  if (holds(names, "primes")) return true;
  ColumnKinds kinds = results.kinds();
  std::erase_if(kinds, std::not_fn(is_witnessed));
  const auto asked =
      std::ranges::find_if(kinds, [&](const ColumnKind* kind) { return holds(names, kind->name); });
  return (asked != kinds.end() ? *asked : kinds.front())->is_of_any_primes();
}

/// Throws InputError for a column that these files do not give.
void require_columns(const Results& results, const std::vector<std::string>& names) {
  const ColumnKinds kinds = results.kinds();
  std::vector<std::string> known = names_of(kinds);
  if (std::ranges::any_of(kinds, is_witnessed)) known.emplace_back("start");
  if (std::ranges::any_of(kinds, is_exact)) known.emplace_back("least_start");
  if (std::ranges::any_of(kinds, is_any_witnessed))
    known.insert(known.end(), {"primes", "any_start"});
  if (std::ranges::any_of(kinds, is_upper)) known.emplace_back("upper");
  known.insert(known.end(), {"p_k", "log10_kanold", "log10_stevens", kAnyLogColumn});
  for (const std::string& name : names) {
    if (name == "k" || holds(known, name)) continue;
    throw InputError(fmt::format("--column: there is no '{}'; these files give {}{}", excerpt(name),
                                 fmt::join(known, ", "),
                                 holds(export_columns(), name) ? "" : suggestion(name, known)));
  }
}

Cells cells_of(const Results& results, const std::string& name, const ExportOptions& options,
               const Primes& primes) {
  if (name == "least_start") return least_start_cells(results, options);
  if (name == "p_k") return [&primes](Int k) { return std::to_string(primes[k]); };
  if (name == "log10_kanold") return [](Int k) { return six_decimals(log10_kanold(k)); };
  if (name == "log10_stevens") return [](Int k) { return six_decimals(log10_stevens(k)); };
  if (name == kAnyLogColumn) {
    return [](Int k) {
      return k < kFirstCostelloWattsAnyK ? "" : six_decimals(log10_costello_watts_any(k));
    };
  }
  if (name == "primes") return selection_cells(results, primes_text);
  if (name == "any_start" || (name == "start" && wants_any_start(results, options.columns))) {
    return selection_cells(results, start_text);
  }
  if (name == "start") return start_cells(results, primes);
  if (name == "upper") {
    return [upper = results.sharpest(Relation::kAtMost)](Int k) { return cell_of(upper, k); };
  }
  return [&column = results.column(column_named(name))](Int k) { return cell_of(column, k); };
}

Sheet results_sheet(const Results& results, const ExportOptions& options) {
  std::vector<Int> ks = results.ks();
  if (std::erase_if(ks, [&](Int k) { return !is_wanted(k, options); }) > 0 && ks.empty()) {
    options.remark("these files have no k between --kmin and --kmax");
  }
  const Primes primes(ks.empty() ? 0 : ks.back());
  Sheet sheet{{"k"}, {}};
  for (const std::string& name : options.columns) {
    if (!holds(sheet.header, name)) sheet.header.push_back(name);
  }
  // Before any work, this refuses a shape that the format cannot hold.
  sheet_text(sheet, options.format);
  std::vector<Cells> columns;
  for (const std::string& name : std::span(sheet.header).subspan(1)) {
    columns.push_back(cells_of(results, name, options, primes));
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

std::vector<std::string> usual_columns(const Results& results, const std::string& format) {
  const ColumnKinds kinds = results.kinds();
  if (format == "bfile" && !kinds.empty() && std::ranges::all_of(kinds, is_upper)) return {"upper"};
  std::vector<std::string> names = names_of(kinds);
  if (format != "bfile") names.insert(names.begin(), "p_k");
  return names;
}

}  // namespace

std::vector<std::string> export_columns() {
  std::vector<std::string> names{"p_k"};
  for (const ColumnKind& kind : kColumns) names.emplace_back(kind.name);
  names.insert(names.end(), {"upper", "start", "least_start", "primes", "any_start", "log10_kanold",
                             "log10_stevens", kAnyLogColumn});
  return names;
}

std::string export_results(const Results& results, ExportOptions options) {
  require_consistent(results);
  if (options.columns.empty()) options.columns = usual_columns(results, options.format);
  require_columns(results, options.columns);
  return sheet_text(results_sheet(results, options), options.format);
}

}  // namespace jbound
