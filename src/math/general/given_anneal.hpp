// Long coverings by given primes: a greedy choice of classes, with or without a pattern, then
// annealing, on a window whose length moves towards what the primes can cover.
#pragma once

#include "covering/anneal/starts.hpp"
#include "odd_primes.hpp"

namespace jbound::given {

class GivenAnnealer {
 public:
  /// It raises `best` whenever it can. All three must outlive it.
  GivenAnnealer(const OddPrimes& primes, Meter& meter, Cover& best);

  /// One more attempt, of about so much work. The first finds its window whatever work that takes.
  void attempt(Int work);

 private:
  PartialCovering greedy(Odds small_odds, annealing::Pattern pattern);
  void pass(PartialCovering& state, Odds odds, Odds small_odds);
  [[nodiscard]] Int prospect(const PartialCovering& state) const;
  void note(const PartialCovering& state);

  const OddPrimes& primes_;
  Meter& meter_;
  Cover& best_;
  PartialCovering::Random random_;
  Int target_ = 0;
  Int attempts_ = 0;
};

}  // namespace jbound::given
