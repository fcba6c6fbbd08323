#include "jbound/covering/partial_covering.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

constexpr int kLevels = 4;  // classes further below the best are never drawn

/// The first quotient is short by at most 1.
JBOUND_VECTORISED void reduce(const std::int32_t* __restrict positions, Int size, std::uint32_t p,
                              std::int32_t* __restrict classes) {
  const std::uint32_t reciprocal = UINT32_MAX / p;
  for (Int j = 0; j < size; ++j) {
    const auto x = static_cast<std::uint32_t>(positions[j]);
    const std::uint32_t rest =
        x - p * static_cast<std::uint32_t>((std::uint64_t{x} * reciprocal) >> 32);
    classes[j] = static_cast<std::int32_t>(std::min(rest, rest - p));
  }
}

Int draw_below(Int limit, PartialCovering::Random& random) {
  return static_cast<Int>((WideInt{random()} * limit) >> 64);
}

}  // namespace

PartialCovering::PartialCovering(const Primes& primes, Int k, Int n)
    : primes_(&primes),
      residues_(require_range("k", k, 1, primes.count()) - 1, -1),
      spare_(k - 1),
      holders_(require_range("the length", n, 0, INT32_MAX)),
      index_(n),
      sizes_(primes[k]) {
  for (Int x = 0; x < n; ++x) add_open(x);
}

void PartialCovering::add_open(Int x) {
  index_[x] = static_cast<std::int32_t>(open_.size());
  open_.push_back(static_cast<std::int32_t>(x));
}

void PartialCovering::remove_open(Int x) {
  const std::int32_t moved = open_[index_[x]] = open_.back();
  index_[moved] = index_[x];
  open_.pop_back();
}

Int PartialCovering::draw_class(Int p, Odds odds, Random& random) {
  classes_.resize(open_.size());
  reduce(open_.data(), std::ssize(open_), static_cast<std::uint32_t>(p), classes_.data());
  int most = 0;
  for (const std::int32_t r : classes_) most = std::max(most, ++sizes_[r]);

  // Keep one entry for each class near the best, with its level below the best in the low bits.
  std::array<Int, kLevels> counts{};
  Int kept = 0;
  const int fewest = std::max(2, most - kLevels + 1);
  for (const std::int32_t r : classes_) {
    const int size = std::exchange(sizes_[r], 0);
    classes_[kept] = r * kLevels + most - size;
    kept += size >= fewest ? 1 : 0;
  }
  if (kept == 0) return -1;
  for (Int j = 0; j < kept; ++j) ++counts[classes_[j] & (kLevels - 1)];
  std::array<Int, kLevels> weights{Int{1} << 36};
  WideInt total = WideInt{weights[0]} * counts[0];
  for (int level = 1; level < kLevels; ++level) {
    weights[level] = weights[level - 1] * odds / kEvenOdds;
    total += WideInt{weights[level]} * counts[level];
  }
  const WideInt all =
      total + (most <= kLevels ? WideInt{weights[most - 1]} * std::ssize(open_) : 0);
  if (all > INT64_MAX) throw InputError("too many positions are open to choose a class");
  Int left = draw_below(static_cast<Int>(all), random);
  if (left >= total) return -1;
  Int j = 0;
  while ((left -= weights[classes_[j] & (kLevels - 1)]) >= 0) ++j;
  return classes_[j] / kLevels;
}

void PartialCovering::choose(Int i, Odds odds, Random& random) {
  const Int p = (*primes_)[require_range("i", i, 2, std::ssize(residues_) + 1)];
  require_range("the odds", odds, 0, 2 * kEvenOdds - 1);
  const Int n = length();
  if (const Int old = std::exchange(residues_[i - 2], -1); old >= 0) {
    ++spare_;
    for (Int x = old; x < n; x += p) {
      if (--holders_[x] == 0) add_open(x);
    }
  }
  if (const Int residue = draw_class(p, odds, random); residue >= 0) assign(i, residue);
}

void PartialCovering::assign(Int i, Int residue) {
  const Int p = (*primes_)[require_range("i", i, 2, std::ssize(residues_) + 1)];
  if (residues_[i - 2] >= 0) throw InputError("i must be that of a spare prime");
  residues_[i - 2] = require_range("the residue", residue, 0, p - 1);
  --spare_;
  for (Int x = residue, n = length(); x < n; x += p) {
    if (holders_[x]++ == 0) remove_open(x);
  }
}

Residues PartialCovering::residues() const {
  Residues all = residues_;
  std::vector<std::int32_t> open = open_;
  std::ranges::sort(open);
  for (Int i = 2, j = 0; Int & residue : all) {
    const Int p = (*primes_)[i++];
    if (residue < 0) residue = j < std::ssize(open) ? open[j++] % p : 0;
  }
  return all;
}

void PartialCovering::resize(Int n) {
  require_range("the length", n, 0, INT32_MAX);
  const Int old = length();
  for (Int x = n; x < old; ++x) {
    if (holders_[x] == 0) remove_open(x);
  }
  holders_.resize(n);
  index_.resize(n);
  for (Int i = 2; const Int residue : residues_) {
    const Int p = (*primes_)[i];
    const Int first = residue + p * primes_->ceil_div(std::max<Int>(0, old - residue), i++);
    for (Int x = residue < 0 ? n : first; x < n; x += p) ++holders_[x];
  }
  for (Int x = old; x < n; ++x) {
    if (holders_[x] == 0) add_open(x);
  }
}

}  // namespace jbound
