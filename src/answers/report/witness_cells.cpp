#include "witness_cells.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "columns/witnesses.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/covering/longest.hpp"

namespace jbound {
namespace {

std::string list_text(const std::vector<Int>& numbers) {
  return fmt::format("{}", fmt::join(numbers, " "));
}

std::string part_text(Selection whole, WitnessPart part) {
  if (part == WitnessPart::kStart) return start_of(whole).get_str();
  if (part == WitnessPart::kClasses) return list_text(classes_from_start(whole));
  whole.primes.insert(whole.primes.begin(), 2);
  return list_text(whole.primes);
}

}  // namespace

Cells witness_cells(const Results& results, char function, WitnessPart part) {
  std::map<Int, std::pair<Int, Residues>> longest;
  for (const ResultFile& file : results.files()) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (!kind->proof.witnessed || kind->function != function) continue;
      const Column column = file.document.column(kind->name);
      for (auto& [k, residues] : stored_witnesses(file.document, *kind)) {
        if (column.at(k) <= longest[k].first) continue;
        longest[k] = {column.at(k), std::move(residues)};
      }
    }
  }
  return [longest = std::move(longest), function, part](Int k) {
    if (!longest.contains(k)) return std::string();
    return part_text(Problem::of(function, k).selection(longest.at(k).second), part);
  };
}

Cells least_start_cells(const Results& results, const ExportOptions& options) {
  static_assert(kMaxLeastStartK <= kPublishedCount);
  Column values = results.sharpest(Relation::kEqual);
  std::erase_if(values, [&](const auto& row) { return !options.wants(row.first); });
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
    starts[k] = least_run_start(k, Problem{k}.length_of(value), listener).get_str();
    done += part;
  }
  return [starts = std::move(starts)](Int k) { return starts.contains(k) ? starts.at(k) : ""; };
}

}  // namespace jbound
