#include "subtrees.hpp"

#include <algorithm>
#include <bit>
#include <numeric>

namespace jbound {

/// Stored checkpoints number the subtrees, so this must not change.
Int Subtrees::usual_depth(const Problem& problem) {
  const Int k = require_range("k", problem.k, 1, kMaxExactK);
  if (k < 20) return 1;
  if (problem.parity == Parity::kOdd) return 3;  // that search is far above the longest covering
  const auto steps = problem.has_choice() ? std::array{30, 44, 54} : std::array{30, 42, 60};
  return (problem.has_choice() ? 3 : 4) + (std::ranges::upper_bound(steps, k) - steps.begin());
}

Int Subtrees::count() const {
  const Primes primes(require_range("the depth", depth_, 1, 10));
  Int count = 1;
  for (Int i = 2; i <= depth_; ++i) count *= digits_of(primes[i]);
  return count + (arc_ ? 1 : 0);
}

std::optional<Int> Subtrees::mirror_of(const Primes& primes, Int subtree) const {
  const Int n = problem_.length_of(problem_.gap);
  Int mirror = 0;
  for (Int i = 2, unit = 1; i <= depth_; unit *= digits_of(primes[i++])) {
    const Int residue = subtree / unit % digits_of(primes[i]);
    if (residue == n % primes[i]) return std::nullopt;
    mirror += unit * Problem::class_of(n - 1 - residue, primes[i]);
  }
  return mirror;
}

std::vector<Int> Subtrees::needed() const {
  std::vector<Int> all(count());
  std::iota(all.begin(), all.end(), 0);
  const Primes primes(depth_);
  if (problem_.gap > 0) {
    std::erase_if(all, [&](Int subtree) {
      const std::optional<Int> mirror = mirror_of(primes, subtree);
      return !mirror || *mirror < subtree;
    });
  }
  if (!arc_) return all;
  std::vector<Int> needed{all.back()};
  all.pop_back();
  for (Int offset = arc_->first + 1; offset <= arc_->last; ++offset) {
    Int subtree = 0;
    bool leaves_end_open = true;
    for (Int i = depth_; i >= 2; --i) {
      const Int residue = Problem::class_of(-offset, primes[i]);
      leaves_end_open = leaves_end_open && residue < Problem::classes_of(primes[i]);
      subtree = subtree * digits_of(primes[i]) + residue;
    }
    if (leaves_end_open) needed.push_back(subtree);
  }
  const auto leaves_one_out = [&](Int digits) {
    for (Int i = 2; i <= depth_; digits /= primes[i++]) {
      if (digits % primes[i] == Problem::classes_of(primes[i])) return true;
    }
    return false;
  };
  if (problem_.has_choice()) std::ranges::copy_if(all, std::back_inserter(needed), leaves_one_out);
  return needed;
}

Path Subtrees::node(const Primes& primes, Int subtree) const {
  require_range("the depth", depth_, 1, primes.count());
  Int digits = require_range("the subtree", subtree, 0, INT64_MAX);
  Int count = 1;  // stops short of an overflow, where no digit can be left
  Path path;
  if (is_pivot(subtree)) {
    for (Int i = 2; i <= depth_; ++i)
      path.push_back({i, Problem::class_of(-arc_->first, primes[i])});
    return path;
  }
  for (Int i = 2; i <= depth_; digits /= digits_of(primes[i++])) {
    const Int digit = digits % digits_of(primes[i]);
    if (digits >= digits_of(primes[i])) count *= digits_of(primes[i]);
    if (digit < Problem::classes_of(primes[i])) {
      path.push_back({.index = i, .residue = digit});
    } else {
      for (Int residue = 0; residue < digit; ++residue) path.push_back({i, residue, true});
    }
  }
  if (digits > 0) refuse_range("the subtree", subtree, 0, count - 1);
  return path;
}

std::vector<Int> Subtrees::holdings(Int n) const {
  using Bits = std::vector<std::uint64_t>;
  require_range("the length", n, 0, kMaxSearchLength);
  const Primes primes(require_range("the depth", depth_, 1, kMaxSubtreeDepth));
  const Int words = ceil_div(n, 64);
  Bits held(words);  // by subtree of the primes so far, one after another
  Int count = 1;
  for (Int i = 2; i <= depth_; ++i) {
    const Int digits = digits_of(primes[i]);
    Bits wider;
    wider.reserve(held.size() * digits);
    for (Int residue = 0; residue < digits; ++residue) {
      Bits members(words);  // none for the digit that leaves the prime out
      for (Int x = residue; x < n && residue < Problem::classes_of(primes[i]); x += primes[i]) {
        members[x / 64] |= std::uint64_t{1} << (x % 64);
      }
      for (Int at = 0; at < count * words; at += words) {
        for (Int word = 0; word < words; ++word) wider.push_back(held[at + word] | members[word]);
      }
    }
    held = std::move(wider);
    count *= digits;
  }
  std::vector<Int> counts(count);
  for (Int subtree = 0, at = 0; subtree < count; ++subtree) {
    for (Int word = 0; word < words; ++word) counts[subtree] += std::popcount(held[at++]);
  }
  if (arc_) counts.push_back(n - std::ssize(open_positions(primes, n, node(primes, count))));
  return counts;
}

std::vector<Path> first_classes(const Primes& primes, const std::vector<Int>& listed, Int most) {
  std::vector<Path> paths{{}};
  for (const Int index : listed) {
    const Int classes = Problem::classes_of(primes[index]);
    if (std::ssize(paths) * classes > most) break;
    std::vector<Path> wider;
    for (const Path& path : paths) {
      for (Int residue = 0; residue < classes; ++residue) {
        wider.emplace_back(path).push_back({index, residue});
      }
    }
    paths = std::move(wider);
  }
  return paths;
}

std::vector<Int> fullest_first(const std::vector<Int>& holdings, std::vector<Int> subtrees) {
  std::ranges::sort(subtrees, [&](Int one, Int other) {
    return std::pair(holdings[other], one) < std::pair(holdings[one], other);
  });
  return subtrees;
}

std::vector<Int> fullest_first(const std::vector<Int>& holdings) {
  std::vector<Int> all(holdings.size());
  std::iota(all.begin(), all.end(), 0);
  return fullest_first(holdings, std::move(all));
}

}  // namespace jbound
