#include "summary.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "jbound/arith/primes.hpp"

namespace jbound {
namespace {

/// The first and last k, and the first at or after each of some round numbers.
std::set<Int> shown_ks(const std::vector<Int>& ks) {
  std::set<Int> shown{ks.front(), ks.back()};
  const Int step = ks.back() <= 10 ? 1 : 10;
  for (Int k = step; k < ks.back(); k += ks.back() <= 70 ? step : 9 * k) {
    shown.insert(*std::ranges::lower_bound(ks, k));
  }
  return shown;
}

}  // namespace

std::string rows_text(const Results& results) {
  const std::vector<Int> ks = results.ks();
  if (ks.empty()) return "";
  const Primes primes(ks.back());
  std::string text = fmt::format("{:>9} {:>10}", "k", "p_k");
  for (const ColumnKind* kind : results.kinds()) text += fmt::format(" {:>16}", kind->name);
  for (const Int k : shown_ks(ks)) {
    text += fmt::format("\n{:>9} {:>10}", k, primes[k]);
    for (const ColumnKind* kind : results.kinds()) {
      const Column& column = results.column(*kind);
      text += fmt::format(" {:>16}", column.contains(k) ? std::to_string(column.at(k)) : "-");
    }
  }
  return text + "\n";
}

}  // namespace jbound
