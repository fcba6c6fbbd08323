// Several greedy starts race: after each round of annealing the best quarter go on, for four times
// as long. Whenever a window is covered it is noted and made longer. The constants come from trials
// at k = 48 to 10000; they affect the length found, never its validity.
#include "jbound/covering/anneal.hpp"

#include <algorithm>

#include "jbound/covering/partial_covering.hpp"

namespace jbound {
namespace {

constexpr Odds kCold = 4;
constexpr Int kSmallK = 100;
constexpr Int kLargeK = 2000;
constexpr Int kFewestSweeps = 6;       // for a start in the first round
constexpr Int kFewestLastSweeps = 30;  // for the winner, times k

/// The first window's length, in thousandths of p_k^2 / k.
Int aim(Int k, Int sweeps) {
  if (sweeps < 100) return 325;
  return k < 1000 ? 340 : 348;
}

class Annealer {
 public:
  Annealer(const Primes& primes, Int k, Int seed, Int sweeps)
      : p_(primes),
        k_(k),
        sweeps_(sweeps),
        random_(seed),
        target_(aim(k, sweeps) * p_[k] * p_[k] / (1000 * k) + 2),
        best_(run_around(primes, Residues(k - 1), 0)) {
    // The classes of the smallest primes are never worth changing once the rest fit round them.
    const auto square = [](Int x) { return x * x; };
    while (first_free_ < k && square(square(p_[first_free_])) < 60 * target_) ++first_free_;
  }

  /// Each race after the first aims just past the best covering so far.
  Covering run(Int races) {
    for (; races > 0; --races, target_ = best_.length + 1) race();
    return best_;
  }

 private:
  void race() {
    Int starts = 1;
    Int rounds = 1;
    while (sweeps_ / (rounds + 1) > std::max(kFewestLastSweeps * k_, 4 * starts * kFewestSweeps)) {
      ++rounds;
      starts *= 4;
    }
    std::vector<PartialCovering> field{k_ < kLargeK ? greedy(kCold) : centred()};
    while (std::ssize(field) < starts) field.push_back(greedy(kEvenOdds / 8));
    for (Int tries = starts > 1 ? 0 : std::min<Int>(sweeps_ / 50, 64); tries > 0;
         --tries) {  // no time for a race
      PartialCovering other = tries % 2 == 0 ? centred() : greedy(kCold);
      if (other.deficit() < field[0].deficit()) field[0] = std::move(other);
    }
    while (true) {
      for (PartialCovering& state : field) anneal(state, sweeps_ / rounds / std::ssize(field));
      if (field.size() == 1) break;
      std::ranges::stable_sort(field, std::greater{}, [&](const auto& s) { return promise(s); });
      field.erase(field.begin() + std::ssize(field) / 4, field.end());
    }
    settle(field[0]);
  }
  PartialCovering greedy(Odds small_odds) {
    PartialCovering state(p_, k_, target_);
    for (Int i = 2; i <= k_; ++i) state.choose(i, i < first_free_ ? small_odds : kCold, random_);
    return state;
  }

  /// Sieves the odd integers around 0 by the small primes, which leaves fewer than chance would.
  PartialCovering centred() {
    PartialCovering state(p_, k_, target_);
    const Int last = first_free_ + static_cast<Int>(random_() % (2 * first_free_));
    for (Int i = 2; i <= k_; ++i) {
      if (i <= last) {
        state.assign(i, (target_ / 2 + p_[i] / 2) % p_[i]);
      } else {
        state.choose(i, kCold, random_);
      }
    }
    return state;
  }

  /// About the length that the state could cover: an open position costs one prime's share.
  [[nodiscard]] Int promise(const PartialCovering& state) const {
    return state.length() - state.deficit() * target_ / k_;
  }

  /// The odds fall by equal factors, and the last sweeps are cold.
  void anneal(PartialCovering& state, Int sweeps) {
    constexpr Int kSteps = 64;
    Odds odds = kEvenOdds / (24 + k_ / 10) / (sweeps_ < 100 ? 8 : 1);
    const Int cooling = k_ < kLargeK ? 16 : 10;
    for (Int step = 1, done = 0; step <= kSteps; ++step, odds -= odds / cooling) {
      for (; done < sweeps * step / kSteps; ++done) {
        for (Int i = first_free_; i <= k_; ++i) {
          state.choose(i, step < kSteps - 4 ? odds : kCold, random_);
        }
        note(state);
      }
    }
  }

  /// Anneals again on shorter windows, while they promise more than the best covering.
  void settle(PartialCovering& state) {
    for (Int tries = 1; promise(state) > best_.length + 1; ++tries) {
      state.resize(std::max(best_.length + 1, promise(state) - tries * target_ / 500));
      anneal(state, 1 + sweeps_ / 4);
    }
  }

  /// If the window is covered, makes it longer until it is not, and keeps the covering.
  void note(PartialCovering& state) {
    if (state.deficit() > 0) return;
    while (state.deficit() <= 0) state.resize(state.length() + 1 - state.deficit());
    if (state.length() - 1 > best_.length) best_ = run_around(p_, state.residues(), 0);
  }

  const Primes& p_;
  Int k_;
  Int sweeps_;
  PartialCovering::Random random_;
  Int target_;
  Int first_free_ = 2;
  Covering best_;
};

Int require_cover_k(const Primes& primes, Int k) {
  return require_range("k", k, 1, std::min(kMaxCoverK, primes.count()));
}

}  // namespace

Covering anneal_covering(const Primes& primes, Int k, Int seed, Int work) {
  require_range("the work", work, 0, kMaxCoverWork);
  if (require_cover_k(primes, k) == 1) return {};
  // For small k the luck of the start counts for more than the length of the annealing.
  const Int races = k < kSmallK ? std::clamp<Int>(work / k / 500, 1, 8) : 1;
  return Annealer(primes, k, seed, std::max<Int>(1, work / k / races)).run(races);
}

Covering cover_attempt(const Primes& primes, Int k, Int seed, Int attempt) {
  require_cover_k(primes, k);
  const std::uint64_t number = require_range("the attempt", attempt, 0, INT64_MAX);
  const Int work = k < kSmallK ? std::min<Int>(16'000'000, 6000 * k * k) : 8'000'000;
  const std::uint64_t mixed = std::mt19937_64(seed)() + kMaxCoverK * number + k;
  return anneal_covering(primes, k, static_cast<Int>(mixed),
                         work * std::min<Int>(16, 1 + attempt / 4));
}

}  // namespace jbound
