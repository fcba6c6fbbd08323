#include "jbound/windows/count.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "counting.hpp"

namespace jbound {
namespace {

constexpr Int kLeastGroup = 32;
constexpr Int kPrimesPerReport = 4096;

Int word_count(const BigInt& n) {
  return static_cast<Int>(mpz_size(n.get_mpz_t()));
}

/// Calls take(i, b mod p_i) for i = first, ..., last. A long b is first reduced modulo the products
/// of groups of primes, each several times shorter than it.
template <typename Take>
void take_residues(const Primes& primes, const BigInt& b, Int first, Int last, const Take& take) {
  const Int group = word_count(b) / 4;
  if (group < kLeastGroup) {
    for (Int i = first; i <= last; ++i) {
      take(i, static_cast<Int>(mpz_fdiv_ui(b.get_mpz_t(), primes[i])));
    }
    return;
  }
  for (Int low = first; low <= last; low += group) {
    interruption_point();
    const Int high = std::min(last, low + group - 1);
    take_residues(primes, b % primes.product(low, high), low, high, take);
  }
}

/// For each i, the offset from b + 1 of the next multiple of p_i.
std::vector<Int> first_multiples(const Primes& primes, const BigInt& b, Int k,
                                 const ShareListener& listener) {
  std::vector<Int> offsets(k + 1);
  take_residues(primes, b, 1, k, [&](Int i, Int residue) {
    offsets[i] = primes[i] - 1 - residue;
    if (i % kPrimesPerReport == 0) listener(static_cast<double>(i) / static_cast<double>(k));
  });
  return offsets;
}

/// The share of a count's time that first_multiples() takes. It is a guess from timings.
double share_of_residues(const BigInt& b, Int m, Int k) {
  const double residues = static_cast<double>(k) * (10 + 12 * std::sqrt(word_count(b)));
  return residues / (residues + 5 * static_cast<double>(m) + 1);
}

Int sieve(const Primes& primes, const BigInt& b, Int m, Int k, const ShareListener& listener) {
  const auto stage = [&listener](double begin, double end) {
    return [&listener, begin, end](double share) {
      if (listener) listener(std::lerp(begin, end, share));
    };
  };
  const double middle = share_of_residues(b, m, k);
  return count_open(primes, first_multiples(primes, b, k, stage(0, middle)), m, k,
                    stage(middle, 1));
}

}  // namespace

bool suits_legendre(const BigInt& length, Int k) {
  if (k <= kMaxSubsetK) return length > (Int{64} << k);
  if (length <= kMaxSievedLength) return false;
  throw InputError(
      fmt::format("with over {} primes, a true count needs m modulo their product to be at most {}",
                  kMaxSubsetK, kMaxSievedLength));
}

BigInt count_coprime(const Primes& primes, const BigInt& b, const BigInt& m, Int k) {
  return count_coprime(primes, b, m, k, {});
}

BigInt count_coprime(const Primes& primes, const BigInt& b, const BigInt& m, Int k,
                     const ShareListener& listener) {
  require_range("k", k, 0, primes.count());
  const auto [survivors, r] = split_periods(primes, m, k);
  if (suits_legendre(r, k)) {
    const BigInt period = primes.primorial(k);
    const BigInt start = b % period + period;
    return survivors + legendre(primes, start + r, k) - legendre(primes, start, k);
  }
  return survivors + sieve(primes, b, r.get_si(), k, listener);
}

}  // namespace jbound
