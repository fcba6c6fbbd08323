// The referee's primes and exact tables. Up to depth 8 no number here exceeds 2^48.
#include <algorithm>
#include <array>
#include <mutex>
#include <numeric>
#include <set>
#include <span>

#include "checked.hpp"
#include "jbound/arith/dispatch.hpp"
#include "jbound/verify/referee.hpp"

namespace jbound::referee {
namespace {

constexpr Int kBlock = 256;
constexpr Int kEndsAtOnce = 256;  // between two looks at whether more could matter
using Bytes = std::array<std::int8_t, kBlock>;
using End = std::pair<Int, Int>;  // e_i and i

/// Raises excess[x] to that of the spans of first + x steps that start or end at one of these u_i,
/// over mean[x]. up[i] and down[-i] are u_i. All is modulo 256.
JBOUND_VECTORISED Bytes widened(const std::uint8_t* up, const std::uint8_t* down, Int first,
                                std::span<const End> ends, const Bytes mean, Bytes excess) {
  for (const auto& [e, i] : ends) {
    for (Int x = 0; x < kBlock; ++x) {
      excess[x] = std::max(excess[x], std::int8_t(up[i + first + x] - up[i] - mean[x]));
      excess[x] = std::max(excess[x], std::int8_t(up[i] - down[first + x - i] - mean[x]));
    }
  }
  return excess;
}

bool is_odd_prime(Int n) {
  if (n < 3 || n > INT32_MAX) return false;
  for (Int divisor = 2; divisor * divisor <= n; ++divisor) {
    if (n % divisor == 0) return false;
  }
  return true;
}

bool classes_hold(const std::vector<Int>& moduli, const std::vector<Int>& residues, Int n) {
  constexpr Int kSegment = 1 << 20;  // so that an absurd n fails soon
  for (Int low = 0; low < n; low += kSegment) {
    std::vector<char> open(std::min(kSegment, n - low), 1);
    for (Int i = 0; const Int p : moduli) {
      const Int first = (residues[i++] % p + 2 * p - low % p) % p;
      for (Int at = first; at < std::ssize(open); at += p) open[at] = 0;
    }
    if (std::ranges::count(open, 1) > 0) return false;
  }
  return true;
}

// The survivors are 2 u_i + 1. A window of n holds x of them wherever it lies just when no span
// u_(i+x) - u_i exceeds n. Let e_i = |(2 u_i + 1) count - (2 i + 1) period|, which is periodic.
// Then |2 count span - 2 x period| <= e_i + e_(i+x). So spans are tried from the end with the
// greater e, greatest first, until 2 e is too small to give a wider one. And if each e <= 126
// count, a span is within 127 of its mean, floor(x period / count), so its last byte tells it. Some
// span reaches the mean, as the spans from all i of a period add up to x period.
std::vector<std::int32_t> least_of_period(Int depth) {
  const std::vector<Int> p = first_primes(depth);
  const Int period = std::accumulate(p.begin() + 2, p.end(), Int{1}, multiply);
  std::vector<std::int32_t> u;
  for (std::int32_t at = 0; at < period; ++at) {
    const auto divides = [&](Int prime) { return (2 * at + 1) % prime == 0; };
    if (std::none_of(p.begin() + 2, p.end(), divides)) u.push_back(at);
  }
  const Int count = std::ssize(u);
  const Int middle = (1 + kBlock / count + 1) * count;  // leaves room for spans on both sides
  while (std::ssize(u) < 3 * middle) u.push_back(u[u.size() - count] + std::int32_t(period));

  std::vector<End> ends;
  for (Int i = middle; i < middle + count; ++i) {
    ends.emplace_back(std::abs((2 * Int{u[i]} + 1) * count - (2 * i + 1) * period), i);
  }
  std::sort(ends.rbegin(), ends.rend());

  if (ends[0].first > 126 * count) throw std::logic_error("a span may not fit a byte");
  const std::vector<std::uint8_t> up(u.begin(), u.end());
  const std::vector<std::uint8_t> down(u.rbegin(), u.rend());

  std::vector<std::int32_t> least(period + 1);
  for (Int first = 1; first <= count; first += kBlock) {
    std::array<Int, kBlock> mean{};
    Bytes mean_bytes{};
    for (Int x = 0; x < kBlock; ++x)
      mean_bytes[x] = std::int8_t(mean[x] = (first + x) * period / count);
    Bytes excess{};
    const Int size = std::min(kBlock, count + 1 - first);
    const auto could_widen = [&](Int e) {
      for (Int x = 0; x < size; ++x) {
        if (count * (mean[x] + excess[x] + 1) <= (first + x) * period + e) return true;
      }
      return false;
    };
    for (Int at = 0; at < count && could_widen(ends[at].first); at += kEndsAtOnce) {
      const auto some = std::span(ends).subspan(at, std::min(kEndsAtOnce, count - at));
      excess = widened(up.data(), &down.back(), first, some, mean_bytes, excess);
    }
    for (Int x = 0; x < size; ++x) least[mean[x] + excess[x]] = std::int32_t(first + x);
  }
  for (Int n = 1; n <= period; ++n) least[n] = std::max(least[n], least[n - 1]);
  return least;
}

}  // namespace

std::vector<Int> first_primes(Int count) {
  require_range("the number of primes", count, 0, kMaxPrimes);
  std::vector<Int> primes;
  for (Int limit = 32; std::ssize(primes) <= count; limit *= 2) {
    primes = {1};
    std::vector<bool> composite(limit);
    for (Int n = 2; n < limit && std::ssize(primes) <= count; ++n) {
      if (composite[n]) continue;
      primes.push_back(n);
      for (Int multiple = n * n; multiple < limit; multiple += n) composite[multiple] = true;
    }
  }
  return primes;
}

Int count_survivors(Int first, Int n, Int depth) {
  if (first % 2 == 0) throw InputError("the first integer must be odd");
  const std::vector<Int> p = first_primes(require_range("the depth", depth, 0, kMaxPrimes));
  std::vector<char> open(require_range("the length", n, 0, kMaxEntries), 1);
  for (Int i = 2; i <= depth; ++i) {
    Int gap = (p[i] - first % p[i]) % p[i];  // to the next multiple, and then the next odd one
    if (gap % 2 != 0) gap += p[i];
    for (Int at = gap / 2; at < n; at += p[i]) open[at] = 0;
  }
  return std::count(open.begin(), open.end(), 1);
}

Int count_coprime(const BigInt& first, Int m, Int k) {
  const std::vector<Int> p = first_primes(k);
  std::vector<char> coprime(require_range("the length", m, 0, kMaxEntries), 1);
  for (Int i = 1; i <= k; ++i) {
    const BigInt to_multiple = (p[i] - first % p[i]) % p[i];
    for (Int at = to_multiple.get_si(); at < m; at += p[i]) coprime[at] = 0;
  }
  return std::count(coprime.begin(), coprime.end(), 1);
}

bool are_consecutive_coprimes(const BigInt& left, const BigInt& right, Int first_k, Int last_k) {
  const std::vector<Int> p = first_primes(require_range("the last k", last_k, 1, 1000));
  const auto primorial = [&](Int k) {
    BigInt product = 1;
    for (Int i = 1; i <= k; ++i) product *= p[i];
    return product;
  };
  const BigInt first = primorial(require_range("the first k", first_k, 1, last_k));
  const BigInt last = primorial(last_k);
  if (left >= right || gcd(left, last) != 1 || gcd(right, last) != 1) return false;
  for (BigInt between = left + 1; between < right; ++between) {
    if (gcd(between, first) == 1) return false;
  }
  return true;
}

bool covers(const std::vector<Int>& residues, Int n) {
  const std::vector<Int> p = first_primes(std::ssize(residues) + 1);
  return classes_hold({p.begin() + 2, p.end()}, residues, require_length(n));
}

bool covers(const std::vector<Int>& primes, const std::vector<Int>& residues, Int n) {
  require_length(n);
  return primes.size() == residues.size() && std::ranges::all_of(primes, is_odd_prime) &&
         std::set(primes.begin(), primes.end()).size() == primes.size() &&
         classes_hold(primes, residues, n);
}

/// One check may ask for a table several times, and that of depth 8 takes a second.
Exact::Exact(Int depth) {
  static std::array<std::once_flag, 9> made;
  static std::array<std::vector<std::int32_t>, 9> tables;
  std::call_once(made[require_range("the depth", depth, 1, 8)],
                 [&] { tables[depth] = least_of_period(depth); });
  least_ = tables[depth];
}

Int Exact::least(Int n) const {
  require_length(n);
  const Int period = std::ssize(least_) - 1;
  return add(multiply(n / period, least_[period]), least_[n % period]);
}

// What the window does not hold of some whole periods, the rest of them holds.
Int Exact::most(Int n) const {
  require_length(n);
  const Int period = std::ssize(least_) - 1;
  const Int whole = multiply(divide_up(n, period), period);
  return least(whole) - least(whole - n);
}

}  // namespace jbound::referee
