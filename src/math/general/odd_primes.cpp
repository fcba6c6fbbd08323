#include "odd_primes.hpp"

#include <algorithm>

namespace jbound::given {
namespace {

std::vector<Int> odd_values(const GivenPrimes& given) {
  const Int known =
      require_range("the number of primes", std::ssize(given.known), 0, kMaxGivenPrimes);
  require_range("the number of unknown primes", given.unknown, 0, kMaxGivenPrimes - known);
  std::vector<BigInt> sorted = given.known;
  std::ranges::sort(sorted, std::less<BigInt>());
  if (std::adjacent_find(sorted.begin(), sorted.end()) != sorted.end()) {
    throw InputError("the primes must be distinct");
  }
  std::vector<Int> values;
  for (const BigInt& p : sorted) {
    // This is exact for so small a number: no composite below 2^64 passes GMP's test.
    if (p < 2 || (p <= INT32_MAX && mpz_probab_prime_p(p.get_mpz_t(), 24) == 0)) {
      throw InputError(p.get_str() + " is not prime");
    }
    if (p > 2) values.push_back(p > kMaxLength ? kMaxLength : p.get_si());
  }
  return values;
}

/// The search must list every prime below its length. Beyond that the table serves only to find
/// coverings, and those are shorter than 100 positions for each prime.
Int table_size(const std::vector<Int>& values, Int count) {
  const Int reach = std::max(kMaxSearchLength, 100 * count);
  const auto beyond = std::ranges::upper_bound(values, reach);
  return beyond == values.begin() ? 1 : primes_below(beyond[-1] + 1);
}

}  // namespace

OddPrimes::OddPrimes(const GivenPrimes& given)
    : values(odd_values(given)),
      unknown(given.unknown),
      with_two(values.size() < given.known.size()),
      table(table_size(values, count())) {
  for (Int index = 2; index <= table.count(); ++index) {
    if (table[index] == values[indices.size()]) indices.push_back(index);
  }
}

Pool OddPrimes::pool(Int n) const {
  const Int below = std::ranges::lower_bound(values, n) - values.begin();
  return {{indices.begin(), indices.begin() + std::min(below, std::ssize(indices))}, count()};
}

Cover OddPrimes::cover_of(Path classes) const {
  std::erase_if(classes, [](const Choice& choice) { return choice.forbidden; });
  const Int spare = count() - std::ssize(classes);
  for (Int n = 4 * (count() + 1);; n *= 2) {
    const std::vector<Int> open = open_positions(table, n, classes);
    if (std::ssize(open) > spare) return {open[spare], std::move(classes)};
  }
}

}  // namespace jbound::given
