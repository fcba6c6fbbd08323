// One value of a recursion at a very great length n, found level by level.
//
// Plain recursion meets the same short lengths again and again, at each of a thousand levels, and
// no memory holds a row for each. The walk holds one level at a time. It keeps two rows for the
// lengths up to about sqrt(n), and a node for each longer quotient that the recursion reaches.
// Going up a level takes one term from each row and from each node that still lacks one. Time about
// sqrt(n) times the levels at which U changes; memory about 15 sqrt(n) bytes.
// docs/methods/long-windows.md has the details.
#pragma once

#include <cmath>

#include "arith/interruption.hpp"
#include "block_row.hpp"
#include "jbound/arith/primes.hpp"

namespace jbound {

/// Whether a walk is quicker than recursion, for n odd integers at level k.
inline bool walk_pays(Int n, Int k) {
  return n > (Int{1} << 33) && k > 24;
}

/// Both methods have two sums, which gain a term at each level i after Rule::first_level():
///   low(x,i)  = low(x,i-1)  - high(x / p_i, i-1),
///   high(x,i) = high(x,i-1) - L(floor(x / p_i), i-1),    L = max(0, low).
/// If Rule::kRoundsUp, the first quotient is rounded up. If not, it is rounded down, and low also
/// loses ceil(x / p_i). A rule gives
///   low_start(x), high_start(x)   the sums at the first level;
///   short_size()                  below which least(x,i) and most(x,i) replace L and high;
///   irregular_from(i)             from which least(x,i) replaces L too;
///   first_positive(i)             below which L is 0, up to short_size().
template <typename Rule>
class LevelWalk {
 public:
  /// No level beyond `frozen` enters a term. The rule and the primes must outlive it.
  LevelWalk(const Rule& rule, const Primes& primes, Int n, Int frozen)
      : rule_(rule),
        p_(primes),
        n_(n),
        frozen_(frozen),
        short_(rule.short_size()),
        size_(std::max(short_, static_cast<Int>(std::sqrt(n)))),
        low_(size_, [&](Int x) { return rule.low_start(x); }),
        high_(size_, [&](Int x) { return rule.high_start(x); }) {}

  /// low(n,k) and high(n,k), for k and `frozen` from the first level on.
  Int low(Int k) && {
    add_low(n_, k);
    climb(k);
    return lows_[0].value;
  }

  Int high(Int k) && {
    add_high(n_, k);
    climb(k);
    return highs_[0].value;
  }

 private:
  /// A sum at a length beyond the rows, which is wanted at `level`. Its children are the nodes for
  /// its first terms, in order.
  struct Node {
    Int length;
    Int value;
    std::int32_t level;
    std::int32_t child;  // the next that it takes
  };
  using Index = std::int32_t;

  [[nodiscard]] Int low_quotient(Int x, Int i) const {
    return Rule::kRoundsUp ? p_.ceil_div(x, i) : p_.floor_div(x, i);
  }

  void add_low(Int x, Int level) {
    lows_.push_back({x, rule_.low_start(x), static_cast<std::int32_t>(level), 0});
  }

  void add_high(Int x, Int level) {
    highs_.push_back({x, rule_.high_start(x), static_cast<std::int32_t>(level), 0});
  }

  /// Adds the children of every node, and theirs.
  void grow() {
    const Int first = rule_.first_level() + 1;
    for (std::size_t lows = 0, highs = 0; lows < lows_.size() || highs < highs_.size();) {
      for (; lows < lows_.size(); ++lows) {
        Node& node = lows_[lows];
        node.child = static_cast<Index>(highs_.size());
        for (Int i = first; i <= node.level && low_quotient(node.length, i) >= size_; ++i) {
          add_high(low_quotient(node.length, i), std::min(i - 1, frozen_));
        }
      }
      for (; highs < highs_.size(); ++highs) {
        Node& node = highs_[highs];
        node.child = static_cast<Index>(lows_.size());
        for (Int i = first; i <= node.level && p_.floor_div(node.length, i) >= size_; ++i) {
          const Int y = p_.floor_div(node.length, i);
          if (y < rule_.irregular_from(i - 1)) add_low(y, i - 1);
        }
      }
    }
  }

  void climb(Int k) {
    grow();
    std::vector<Index> lows = unfinished(lows_);
    std::vector<Index> highs = unfinished(highs_);
    for (Int i = rule_.first_level() + 1; i <= k; ++i) {
      interruption_point();
      level_ = std::min(i - 1, frozen_);
      const bool changing = i <= frozen_ && (!highs.empty() || first_ * p_[i] < size_);
      if (changing) find_first_positive();
      take_terms_of_lows(i, lows);
      if (changing) raise_rows(i, take_terms_of_highs(i, highs));
    }
  }

  [[nodiscard]] std::vector<Index> unfinished(const std::vector<Node>& nodes) const {
    std::vector<Index> indices;
    for (Index at = 0; at < std::ssize(nodes); ++at) {
      if (nodes[at].level > rule_.first_level()) indices.push_back(at);
    }
    return indices;
  }

  /// L and high at level_, for x < size_ or where L is irregular.
  [[nodiscard]] Int least(Int x) const {
    return x < short_ || x >= irregular_ ? rule_.least(x, level_) : std::max<Int>(0, low_[x]);
  }
  [[nodiscard]] Int most(Int x) const { return x < short_ ? rule_.most(x, level_) : high_[x]; }

  void find_first_positive() {
    irregular_ = rule_.irregular_from(level_);
    first_ = std::max(first_, rule_.first_positive(level_));
    while (first_ >= short_ && first_ < reach_ && least(first_) == 0) ++first_;
  }

  void take_terms_of_lows(Int i, std::vector<Index>& active) {
    std::erase_if(active, [&](Index at) {
      Node& node = lows_[at];
      const Int y = low_quotient(node.length, i);
      node.value -= y < size_ ? most(y) : highs_[node.child++].value;
      if (!Rule::kRoundsUp) node.value -= p_.ceil_div(node.length, i);
      // A sum that is 0 stays so, and only the first node may be wanted without its clamp.
      return node.level == i || (node.value <= 0 && at != 0);
    });
  }

  /// Returns the greatest quotient of a node that is not finished.
  Int take_terms_of_highs(Int i, std::vector<Index>& active) {
    Int greatest = 0;
    std::erase_if(active, [&](Index at) {
      Node& node = highs_[at];
      const Int y = p_.floor_div(node.length, i);
      if (y < first_) return true;  // y falls with i, so the rest are 0 too
      node.value -=
          y < size_ || y >= irregular_ ? least(y) : std::max<Int>(0, lows_[node.child++].value);
      greatest = std::max(greatest, y);
      return node.level == i;
    });
    return greatest;
  }

  /// Takes both rows to level i. Each reads the other at level i - 1, so the short part of the row
  /// of high, which low reads, is copied first.
  void raise_rows(Int i, Int greatest) {
    const Int p = p_[i];
    reach_ = std::min(reach_, std::max(greatest, size_ / p) + 1);
    std::vector<std::int32_t> taken(reach_ / p + 2);
    for (Int y = 0; y < std::ssize(taken); ++y) taken[y] = static_cast<std::int32_t>(most(y));
    high_.subtract([&](Int y) { return least(y); }, p, 0, std::max(short_, first_ * p), size_);
    const Int begin = std::max(short_, first_);
    low_.subtract([&](Int y) { return taken[y]; }, p, Rule::kRoundsUp ? p - 1 : 0, begin, reach_);
    if (!Rule::kRoundsUp) low_.subtract(std::identity{}, p, p - 1, begin, reach_);
  }

  const Rule& rule_;
  const Primes& p_;
  Int n_;
  Int frozen_;
  Int short_;
  Int size_;
  BlockRow low_;  // kept up from first_ to reach_
  BlockRow high_;
  std::vector<Node> lows_;
  std::vector<Node> highs_;

  Int level_ = 0;  // of the terms that are being taken
  Int irregular_ = 0;
  Int first_ = 0;      // L is 0 below this
  Int reach_ = size_;  // and is not asked for from here to size_
};

}  // namespace jbound
