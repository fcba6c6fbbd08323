#include "jbound/report/witness_cells.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cmath>

#include "jbound/arith/published.hpp"
#include "jbound/columns/witnesses.hpp"
#include "jbound/covering/longest.hpp"

namespace jbound {
namespace {

std::string list_text(const std::vector<Int>& numbers) {
  return fmt::format("{}", fmt::join(numbers, " "));
}

/// A witness of h lists no primes, as they are the first ones.
std::string part_text(const Selection& witness, const Primes& primes, char function,
                      WitnessPart part) {
  if (part == WitnessPart::kStart) {
    return (function == 'H' ? run_start(witness) : run_start(primes, witness.residues)).get_str();
  }
  Selection whole = function == 'H' ? witness : by_first_primes(witness.residues);
  if (part == WitnessPart::kClasses) return list_text(classes_from_start(whole));
  whole.primes.insert(whole.primes.begin(), 2);
  return list_text(whole.primes);
}

}  // namespace

Cells witness_cells(const Results& results, const Primes& primes, char function, WitnessPart part) {
  std::map<Int, std::pair<Int, Selection>> longest;
  for (const ResultFile& file : results.files()) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (!kind->proof.witnessed || kind->function != function) continue;
      const Column column = file.document.column(kind->name);
      Witnesses chosen = stored_witness_primes(file.document, kind->name);
      for (auto& [k, residues] : stored_witnesses(file.document, kind->name)) {
        if (column.at(k) <= longest[k].first) continue;
        longest[k] = {column.at(k), {std::move(chosen[k]), std::move(residues)}};
      }
    }
  }
  return [longest = std::move(longest), &primes, function, part](Int k) {
    return longest.contains(k) ? part_text(longest.at(k).second, primes, function, part) : "";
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
    starts[k] = least_run_start(k, value / 2 - 1, listener).get_str();
    done += part;
  }
  return [starts = std::move(starts)](Int k) { return starts.contains(k) ? starts.at(k) : ""; };
}

}  // namespace jbound
