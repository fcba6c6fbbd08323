// What the tables of the depths before say of a window that is to beat the records.
#pragma once

#include <algorithm>

#include "jbound/arith/primes.hpp"
#include "jbound/windows/records.hpp"

namespace jbound {

/// The arguments must outlive it, and `known` holds the depths that are asked for.
class Needs {
 public:
  Needs(const Records& records, const WindowTables& known, const Primes& primes, Int depth)
      : side_(records.side()),
        known_(known),
        p_(primes),
        depth_(depth),
        counts_(records.counts()) {}

  /// The count at which a window of n beats the records.
  [[nodiscard]] Int need(Int n) const { return counts_[n] + side_; }

  /// The number of survivors that p_d takes from a window of n, at its kindest to this side.
  [[nodiscard]] Int removed(Int d, Int n) const {
    const WindowTable& before = known_.at(d - 1);
    return side_ == kMost ? before.least[p_.floor_div(n, d)] : before.most[p_.ceil_div(n, d)];
  }

  /// Buchstab's bound on the count.
  [[nodiscard]] Int reach(Int n) const {
    return std::max<Int>(0, side_of(known_.at(depth_ - 1), side_)[n] - removed(depth_, n));
  }

  /// The lengths low < n <= high at which the record does not meet that bound.
  [[nodiscard]] std::vector<Int> open_lengths(Int low, Int high) const {
    std::vector<Int> lengths;
    for (Int n = low + 1; n <= high; ++n) {
      if (side_ * need(n) <= side_ * reach(n)) lengths.push_back(n);
    }
    return lengths;
  }

 private:
  Side side_;
  const WindowTables& known_;
  const Primes& p_;
  Int depth_;
  std::vector<Int> counts_;
};

}  // namespace jbound
