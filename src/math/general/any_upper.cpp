#include "jbound/general/any_upper.hpp"

#include <numeric>

#include "bounds/level_walk.hpp"
#include "jbound/covering/any_exact.hpp"
#include "length_blocks.hpp"

namespace jbound {
namespace {

constexpr Int kShortLevels = 24;

/// The last of the k primes is about this many times the square root of w.
constexpr Int kLastPrimeRatio = 15;

/// Lowers bounds[k - 1] to the least short length at which level t proves one, for each k that
/// fits.
void lower_by_level(const Buchstab& base, const Primes& primes, Int t, std::vector<Int>& bounds) {
  const Int size = base.short_limit() / 2;
  std::vector<std::int32_t> margins(size);
  std::vector<std::int32_t> most(size / primes[t + 1] + 2);
  for (Int w = 0; w < size; ++w) margins[w] = std::int32_t(base.lower(2 * w, t));
  for (Int y = 0; y < std::ssize(most); ++y) most[y] = std::int32_t(base.upper(2 * y, t));
  const auto removed = [&](Int y) { return Int{most[y]}; };
  for (Int k = 1, w = 0; k <= std::ssize(bounds); ++k) {
    add_stretched(margins, -1, removed, primes[t + k], primes[t + k] - 1);
    while (w < size && margins[w] <= 0) ++w;
    if (w == size) return;
    bounds[k - 1] = std::min(bounds[k - 1], 2 * w);
  }
}

}  // namespace

AnyUpper::AnyUpper(Int max_k, const BuchstabOptions& options, TableMemory& memory)
    : max_k_(require_range("k", max_k, 1, kMaxK)),
      least_long_level_(kMaxPeriodDepth + std::ssize(options.deep)),
      base_(std::max(max_k, kMaxAnyLevel), options, memory),
      primes_(std::max(max_k, kMaxAnyLevel) + kMaxAnyLevel + 1, memory) {}

/// One more level lowers the term of each prime q by L(w / (q p_(t+1)), t). It also adds a prime at
/// the far end, with a term of its own. This is the first t at which that trade does not pay.
/// Files do not store t, and `verify` asks for it here, so the choice must not change.
Int AnyUpper::long_level(Int m) const {
  const LengthBlock block(m);
  const Int w = (block.begin + block.end) / 4;
  const Int last_quotient = BigInt(sqrt(BigInt(w))).get_si() / kLastPrimeRatio;
  const auto pays = [&](Int t) {
    Int price = base_.upper(2 * last_quotient, t);
    for (Int j = t + 2; j <= t + kMaxAnyLevel && price >= 0; ++j) {
      const Int gain = base_.lower(2 * (w / primes_[j] / primes_[t + 1]), t);
      if (gain == 0) break;
      price -= gain;
    }
    return price < 0;
  };
  Int low = least_long_level_;
  Int high = low;
  for (; high < kMaxAnyLevel && pays(high); high = std::min(2 * high, kMaxAnyLevel)) low = high + 1;
  while (low < high) {
    const Int middle = (low + high) / 2;
    if (pays(middle)) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return high;
}

std::vector<Int> AnyUpper::levels(Int m) const {
  if (require_range("the length", m, 0, kMaxLength) >= short_limit()) return {long_level(m)};
  std::vector<Int> all(kShortLevels);
  std::iota(all.begin(), all.end(), 1);
  return all;
}

Int AnyUpper::margin(Int m, Int k, Int t) const {
  require_range("k", k, 1, max_k_);
  require_range("the level", t, 1, kMaxAnyLevel);
  if (walk_pays(require_range("the length", m, 0, kMaxLength) / 2, t)) {
    return base_.walked_low(m / 2, t + k, t, primes_);
  }
  Int value = base_.margin(m, t);
  for (Int j = t + 1; j <= t + k; ++j) value -= base_.upper(2 * primes_.ceil_div(m / 2, j), t);
  return value;
}

Int AnyUpper::margin(Int m, Int k) const {
  Int best = INT64_MIN;
  for (const Int t : levels(m)) best = std::max(best, margin(m, k, t));
  return best;
}

Int AnyUpper::grid_bound(Int k) const {
  if (require_range("k", k, 1, max_k_) <= kLastSearchedAnyK) return any_exact(k).value;
  return grid_search([&](Int m) { return margin(m, k); }, k);
}

Crossings AnyUpper::short_crossings(Int top) const {
  // Each prime takes one from a margin that is below short_limit(), so no later k crosses.
  std::vector<Int> bounds(
      std::min(require_range("top", top, 0, max_k_), short_limit() + kLastSearchedAnyK), INT64_MAX);
  for (Int k = 1; k <= std::min(top, kLastSearchedAnyK); ++k) bounds[k - 1] = any_exact(k).value;
  for (Int t = 1; t <= kShortLevels && top > kLastSearchedAnyK; ++t) {
    lower_by_level(base_, primes_, t, bounds);
  }
  std::erase(bounds, INT64_MAX);
  return {.lengths = bounds};
}

std::vector<Int> AnyUpper::least_bounds() const {
  require_range("k in the least search", max_k_, 1, kMaxLeastK);
  std::vector<Int> bounds = short_crossings(max_k_).lengths;
  if (std::ssize(bounds) < max_k_) {
    const Int end = grid_bound(max_k_) / 2 * 2 + 2;
    const Crossings found = AnySieve(*this, end).crossings(short_limit(), end, max_k_);
    while (std::ssize(bounds) < max_k_) bounds.push_back(found.at(std::ssize(bounds) + 1));
  }
  bounds.insert(bounds.begin(), 0);
  return bounds;
}

}  // namespace jbound
