#include "run_lists.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "jbound/arith/published.hpp"
#include "jbound/covering/longest.hpp"

namespace jbound {
namespace {

using RunsByStart = std::map<BigInt, Covering>;

/// By k. `what` names the listing in a remark.
std::map<Int, RunsByStart> listed_runs(const Results& results, const ExportOptions& options,
                                       const char* what) {
  static_assert(kMaxListedK <= kPublishedCount);
  Column values = results.sharpest(Relation::kEqual);
  std::erase_if(values, [&](const auto& row) { return !options.wants(row.first); });
  if (std::erase_if(values, [](const auto& row) { return row.first > kMaxListedK; }) > 0) {
    options.remark(
        fmt::format("{} ends at k = {}; beyond that it takes too long", what, kMaxListedK));
  }
  const auto cost = [](Int k) { return std::pow(1.45, static_cast<double>(k)); };
  double total = 0;
  for (const auto& [k, value] : values) total += cost(k);
  double done = 0;
  std::map<Int, RunsByStart> runs;
  for (const auto& [k, value] : values) {
    const double part = cost(k) / total;
    const auto listener = [&](double share) { options.reach(done + share * part); };
    const Primes primes(k);
    const Int n = Problem{k}.length_of(value);
    for (const Residues& residues : longest_coverings(k, n, listener)) {
      runs[k][run_start(primes, residues)] = {n, residues};
    }
    done += part;
  }
  return runs;
}

/// Three ways to write a covering, whose positions count from 1 here.
std::vector<std::string> forms_of(const Primes& primes, const Covering& covering) {
  std::vector<Int> remainders;
  for (const Int residue : covering.residues) remainders.push_back(residue + 1);
  std::vector<Int> moduli;
  std::vector<Int> permutation;
  std::vector<char> is_held(covering.length);
  for (Int x = 0; x < covering.length; ++x) {
    Int i = 2;
    while (x % primes[i] != covering.residues[i - 2]) ++i;
    moduli.push_back(primes[i]);
    if (is_held[x] != 0) continue;
    permutation.push_back(primes[i]);
    for (Int y = x; y < covering.length; y += primes[i]) is_held[y] = 1;
  }
  return {list_cell(remainders), list_cell(moduli), list_cell(permutation)};
}

}  // namespace

Cells least_start_cells(const Results& results, const ExportOptions& options) {
  return [runs = listed_runs(results, options, "least_start")](Int k) {
    return runs.contains(k) ? runs.at(k).begin()->first.get_str() : "";
  };
}

Sheet longest_runs_sheet(const Results& results, const ExportOptions& options) {
  Sheet sheet{{"k", "start", "run", "remainders", "moduli", "permutation"}, {}};
  for (const auto& [k, runs] : listed_runs(results, options, "--longest-runs")) {
    const Primes primes(k);
    for (const auto& [start, covering] : runs) {
      std::vector<std::string> row{std::to_string(k), start.get_str(),
                                   std::to_string(Problem{k}.value_of(covering.length) - 1)};
      std::ranges::move(forms_of(primes, covering), std::back_inserter(row));
      sheet.rows.push_back(std::move(row));
    }
  }
  if (sheet.rows.empty()) {
    throw no_rows(fmt::format("--longest-runs needs an exact h(k) with k <= {}", kMaxListedK));
  }
  return sheet;
}

}  // namespace jbound
