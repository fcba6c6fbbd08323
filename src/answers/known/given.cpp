#include "given.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "columns/witnesses.hpp"

namespace jbound {
namespace {

/// How the primes of n lie among all primes. An odd n has half the g of 2n, so 2 always counts.
struct Placing {
  explicit Placing(const GivenPrimes& given) {
    std::vector<BigInt> sorted = given.known;
    if (std::ranges::count(sorted, BigInt(2)) == 0) {
      sorted.emplace_back(2);
      divisor = 2;
    }
    std::ranges::sort(sorted, std::less<BigInt>());
    count = std::ssize(sorted) + given.unknown;
    const Primes primes(count);
    while (first < std::ssize(sorted) && sorted[first] == primes[first + 1]) ++first;
    if (given.unknown == 0 && sorted.back() < kUnknownPrimeFloor) {
      last = primes_below(sorted.back().get_si() + 1);
    }
  }

  Int divisor = 1;
  Int count = 0;
  Int first = 0;            // it has p_1 .. p_first
  std::optional<Int> last;  // and none beyond p_last
};

using End = GivenRange::End;

/// A bound on g(n) from one on the function at k. Each prime that n has beyond k adds 2, and each
/// that it lacks takes 2 away.
End carried_over(const Placing& placing, const Knowledge& knowledge, char function, bool upper,
                 Int k) {
  const Range range = knowledge.range(function, k);
  const Bound& bound = upper ? range.upper : range.lower;
  if (bound.value == kUnbounded) return {{kUnbounded}};
  const char* sign = upper ? "<=" : ">=";
  return {{(bound.value + 2 * (placing.count - k)) / placing.divisor,
           cited(function, k, range.is_determined() ? "=" : sign, bound)},
          true};
}

/// The longest covering that follows from a witness whose primes n has.
std::pair<End, Bracket> best_witness(const Placing& placing, std::span<const ResultFile> files,
                                     const GivenPrimes& given) {
  std::set<Int> known;
  for (const BigInt& p : given.known) {
    if (p.fits_slong_p()) known.insert(p.get_si());
  }
  End best{{1}};
  Selection longest;
  for (const ResultFile& file : files) {
    for (const ColumnKind* kind : columns_in(file.document)) {
      if (!kind->proof.witnessed) continue;
      const Column values = file.document.column(kind->name);
      for (const auto& [k, residues] : stored_witnesses(file.document, *kind)) {
        const Int lower = (values.at(k) + 2 * (placing.count - k)) / placing.divisor;
        if (lower <= best.value || k > placing.count) continue;
        Selection witness = kind->problem(k).selection(residues);
        if (!std::ranges::includes(known, witness.primes)) continue;
        best = {
            {lower, fmt::format("the witness of {} in {}, at k = {}", kind->name, file.path, k)},
            true};
        longest = std::move(witness);
      }
    }
  }
  Bracket bracket{.lower = best.value};
  for (std::size_t i = 0; i < longest.primes.size(); ++i) {
    bracket.classes.push_back({primes_below(longest.primes[i] + 1), longest.residues[i]});
  }
  return {best, bracket};
}

}  // namespace

void GivenRange::look_up(const Knowledge& knowledge, std::span<const ResultFile> files,
                         const GivenPrimes& given) {
  const Placing placing(given);
  offer(carried_over(placing, knowledge, 'h', false, placing.first),
        placing.last ? carried_over(placing, knowledge, 'h', true, *placing.last) : upper);
  const auto [by_witness, bracket] = best_witness(placing, files, given);
  if (bracket.lower > witness.lower) witness = bracket;
  offer(by_witness, carried_over(placing, knowledge, 'H', true, placing.count));
}

void GivenRange::take_search(const Bracket& found) {
  if (found.lower >= witness.lower) witness = found;
  offer({{found.lower, "a covering"}},
        {{found.upper, found.upper_by_search ? "the search" : "the sieve for these primes"}});
}

/// Of two equal bounds, one that needs no citation stands, or else the first.
void GivenRange::offer(const End& below, const End& above) {
  if (below.value > lower.value || (below.value == lower.value && !below.is_cited)) lower = below;
  if (above.value < upper.value || (above.value == upper.value && !above.is_cited)) upper = above;
  if (lower.value <= upper.value) return;
  throw Contradiction(fmt::format("g(N) >= {}, from {}, contradicts g(N) <= {}, from {}",
                                  lower.value, lower.source, upper.value, upper.source));
}

}  // namespace jbound
