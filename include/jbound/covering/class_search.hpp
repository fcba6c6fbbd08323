// Branch and bound over the classes of the larger primes, with a byte lane for each prime.
#pragma once

#include <memory>

#include "jbound/covering/covering.hpp"

namespace jbound {

class ClassSearch {
 public:
  /// For positions below n and the primes up to p_k.
  ClassSearch(const Primes& primes, Int k, Int n);
  ~ClassSearch();
  ClassSearch(const ClassSearch&) = delete;
  ClassSearch& operator=(const ClassSearch&) = delete;

  /// Whether complete() takes so many open positions and unused primes.
  static bool can_take(Int positions, Int primes) { return positions < 256 && primes <= 64; }

  /// Appends classes for the remaining primes that cover `open`, and returns true. Returns false
  /// only if there are none that leave position -1 open.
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
