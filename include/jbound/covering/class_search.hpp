// Branch and bound over the classes of the larger primes, with a byte lane for each prime.
#pragma once

#include <memory>

#include "jbound/covering/covering.hpp"

namespace jbound {

class ClassSearch {
 public:
  /// For positions below n and the primes up to p_k, which must outlive the search.
  /// 1 <= k <= primes.count(), and 0 <= (k + 1) n <= kMaxEntries.
  ClassSearch(const Primes& primes, Int k, Int n);
  ~ClassSearch();
  ClassSearch(const ClassSearch&) = delete;
  ClassSearch& operator=(const ClassSearch&) = delete;

  /// Whether complete() takes so many open positions and unused primes.
  static bool can_take(Int positions, Int primes) {
    return 0 <= positions && positions < 256 && 0 <= primes && primes <= 64;
  }

  /// Appends classes for the remaining primes that cover `open`, and returns true. Returns false
  /// only if there are none that leave position -1 open. Of `residues` it reads only the size.
  /// It needs can_take(), and no class may hold over 127 of the positions. They are from 0 to
  /// n - 1, and below 2^15 if p_k is not.
  bool complete(const std::vector<Int>& open, Residues& residues);

  struct Tables;

 private:
  const Primes& primes_;
  Int k_;
  Int n_;
  std::vector<std::int16_t> remainders_;  // x mod p_i, at i n + x
  std::unique_ptr<Tables> tables_;
};

}  // namespace jbound
