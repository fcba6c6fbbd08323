// A race finds a good pattern and about the length that it can cover. The winner then anneals at
// that length; whenever a window is covered it is noted and made longer. Where the weighted search
// reaches, most of the work goes to re-solving instead. The constants come from trials at k = 30 to
// 10000; they affect the length found, never its validity.
#include "jbound/covering/anneal.hpp"

#include <algorithm>
#include <array>

#include "any_cover.hpp"
#include "covering/search/solve.hpp"
#include "resolve.hpp"

namespace jbound {
namespace {

using annealing::Annealer;
using annealing::Pattern;

class LongestCovering final : public annealing::Goal {
 public:
  LongestCovering(const Primes& primes, Int k)
      : best(run_around(primes, Residues(k - 1), 0)), primes_(primes), k_(k) {}

  Int note(PartialCovering& state) override {
    if (state.deficit() <= 0) {
      while (state.deficit() <= 0) state.resize(state.length() + 1 - state.deficit());
      if (state.length() - 1 > best.length) best = run_around(primes_, state.residues(), 0);
    }
    return -prospect(state);
  }

  [[nodiscard]] annealing::Target target() const override { return {best.length + 1, 0}; }

  /// About the length that the state could cover: an open position costs what one more prime adds.
  [[nodiscard]] Int prospect(const PartialCovering& state) const {
    return state.length() - state.deficit() * state.length() * 5 / (4 * k_);
  }

  Covering best;

 private:
  const Primes& primes_;
  Int k_;
};

constexpr Int kLastListedK = 70;  // up to it, the first attempts share resolve_fullest
constexpr Int kListingAttempts = 4;

/// The first window's length: about what can be covered.
Int aim(const Primes& primes, Int k) {
  return 39 * primes[k] * primes[k] / (100 * k) + 2;
}

void anneal(Annealer& annealer, LongestCovering& goal, Int work) {
  PartialCovering& state = annealer.state;
  const auto aim_past_prospect = [&](Int thousandths) {
    const Int length = goal.prospect(state) + thousandths * state.length() / 1000;
    state.resize(std::max({goal.best.length + 1, length, state.length() / 2}));
  };
  annealer.race(work / 10 * 3, std::array{Pattern::kIntegers});
  aim_past_prospect(18);  // what the longer annealing will gain
  annealer.cool(work / 20 * 11, annealer.warm(work / 2));
  for (Int tries = 0; state.length() > goal.best.length + 1; ++tries) {
    aim_past_prospect(-tries * tries);
    annealer.cool(work / 10, annealer.warm(work) / 16);
  }
}

/// The work that finds a longest covering grows by about a tenth with each prime.
Int growing_work(Int k, Int most) {
  Int work = 5'000'000;
  for (Int i = 1; i < k && work < most; ++i) work += work / 10;
  return work;
}

Int require_cover_k(const Primes& primes, Int k) {
  return require_range("k", k, 1, std::min(kMaxCoverK, primes.count()));
}

Int attempt_work(Int k, Int attempt) {
  const Int usual = growing_work(k, 1'300'000'000) + 1'600'000 * std::max<Int>(0, k - 100);
  return usual * std::min<Int>(16, 1 + attempt / 4);
}

void resolve(Annealer& annealer, Int attempt, const annealing::Resolver& resolver) {
  const Int k = annealer.k();
  const Int work = attempt_work(k, attempt);
  if (k <= kLastListedK && attempt < kListingAttempts) {
    annealing::race_and_resolve(annealer, work / 10 * 3, resolver);
    annealing::resolve_fullest(annealer, attempt, kListingAttempts,
                               2 * growing_work(k, 3'000'000'000), resolver);
  } else {
    annealing::race_and_resolve(annealer, work, resolver);
  }
}

/// As resolve_below(), where any primes may stand in for the annealer's. Its state cannot hold
/// those, so only the goal hears of what is found.
void resolve_among_any(LongestCovering& goal, Annealer& annealer, const Path& node, Int budget,
                       bool thorough) {
  const Problem problem = Problem::of('H', annealer.k());
  for (bool is_longer = true; is_longer;) {
    const Int n = goal.best.length + 1;
    const SearchOutcome outcome =
        (thorough ? solve : scout)(problem, problem.primes(n), n, node, {.budget = budget});
    annealer.spend(annealing::kSearchCost + 3 * outcome.work / 2);
    is_longer = outcome.covering.has_value();
    if (outcome.covering) goal.best = *outcome.covering;
  }
}

}  // namespace

Covering anneal_covering(const Primes& primes, Int k, Int seed, Int work) {
  require_range("the work", work, 0, kMaxCoverWork);
  if (require_cover_k(primes, k) == 1) return {};
  LongestCovering goal(primes, k);
  Annealer annealer(primes, k, aim(primes, k), seed, goal);
  anneal(annealer, goal, work * (100 + k / 3));
  return goal.best;
}

Covering cover_attempt(const Primes& primes, Int k, Int seed, Int attempt) {
  require_cover_k(primes, k);
  const std::uint64_t mixed = annealing::attempt_seed(seed, k, attempt);
  if (k == 1) return {};
  const Int work = attempt_work(k, attempt);
  LongestCovering goal(primes, k);
  Annealer annealer(primes, k, aim(primes, k), mixed, goal);
  anneal(annealer, goal, k > kMaxSearchK ? work : work / 10);
  if (k <= kMaxSearchK) resolve(annealer, attempt, annealing::resolve_below);
  return goal.best;
}

/// First it frees ever more of the last primes of that covering.
Covering any_cover_attempt(const Primes& primes, Int k, Int seed, Int attempt) {
  Covering start = cover_attempt(primes, require_range("k", k, 1, kMaxSearchK), seed, attempt);
  if (k == 1) return start;
  LongestCovering goal(primes, k);
  goal.best = start;
  Annealer annealer(primes, k, start.length + 1, ~annealing::attempt_seed(seed, k, attempt), goal);
  const annealing::Resolver resolver = std::bind_front(resolve_among_any, std::ref(goal));
  for (Int depth = k / 2; depth > k / 8; depth -= 1 + depth / 6) {
    Path node;
    for (Int i = 2; i <= depth; ++i) node.push_back({i, start.residues[i - 2]});
    resolver(annealer, node, attempt_work(k, attempt) / 24, false);
  }
  resolve(annealer, attempt, resolver);
  return goal.best;
}

}  // namespace jbound
