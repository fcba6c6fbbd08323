// The constants affect the length found, never its validity.
#include "given_anneal.hpp"

#include <algorithm>

namespace jbound::given {
namespace {

using annealing::Pattern;

constexpr Odds kCold = 4;
constexpr Odds kKeep = -1;  // for the smallest primes: their classes stay

}  // namespace

GivenAnnealer::GivenAnnealer(const OddPrimes& primes, Meter& meter, Cover& best)
    : primes_(primes), meter_(meter), best_(best), target_(primes.count() + 1) {
  // A first guess: the singles alone reach so far, among the positions that the others leave.
  constexpr Int kScale = 1024;
  Int scaled = kScale * target_;
  for (const Int p : primes.values) scaled += scaled / (p - 1);
  target_ = scaled / kScale;
}

/// The table's other primes count as spare in the state, and are taken out again here.
Int GivenAnnealer::prospect(const PartialCovering& state) const {
  const Int count = primes_.count();
  const Int deficit = state.deficit() + (primes_.table.count() - 1) - count;
  return std::max(state.length() / 2, state.length() - deficit * state.length() / (count + 1));
}

void GivenAnnealer::pass(PartialCovering& state, Odds odds, Odds small_odds) {
  const Int n = state.length();
  Int work = 0;
  for (const Int index : primes_.indices) {
    const Int p = primes_.table[index];
    if (p >= n && state.class_of(index) < 0) continue;
    const bool is_small = p < 1000 && p * p * p * p < 60 * n;
    if (is_small && small_odds == kKeep) continue;
    state.choose(index, is_small ? small_odds : odds, random_);
    // No more positions are open than the deficit and the primes.
    work += 50 + 4 * n / p + 2 * (state.deficit() + primes_.table.count() - 1);
  }
  meter_.spend(work + 50);
}

PartialCovering GivenAnnealer::greedy(Odds small_odds, Pattern pattern) {
  const Primes& table = primes_.table;
  PartialCovering state(table, table.count(), target_);
  const Residues start = annealing::draw_start(table, table.count(), target_, pattern, random_);
  for (const Int index : primes_.indices) {
    if (start[index - 2] >= 0) state.assign(index, start[index - 2]);
  }
  pass(state, kCold, small_odds);
  note(state);
  return state;
}

void GivenAnnealer::note(const PartialCovering& state) {
  Path classes;
  for (const Int index : primes_.indices) {
    if (state.class_of(index) >= 0) classes.push_back({index, state.class_of(index)});
  }
  Cover found = primes_.cover_of(std::move(classes));
  meter_.spend(20 * found.length);
  if (found.length > best_.length) best_ = std::move(found);
}

void GivenAnnealer::attempt(Int work) {
  const Int end = meter_.spent() + work;
  const bool is_first = attempts_++ == 0;
  PartialCovering state = greedy(attempts_ % 2 == 1 ? kCold : kEvenOdds / 8, Pattern::kFree);
  for (Int tries = 0; is_first && tries < 6 && prospect(state) > target_ + target_ / 8; ++tries) {
    if (meter_.is_late()) return;
    target_ = prospect(state);
    state = greedy(kCold, Pattern::kFree);
  }
  if (is_first) target_ = prospect(state) + prospect(state) / 12;  // what a pattern may gain
  if (PartialCovering other = greedy(kCold, Pattern::kIntegers);
      prospect(other) > prospect(state)) {
    state = std::move(other);
  }

  // The odds fall by equal factors, and after each step the window moves to the prospect.
  constexpr Int kSteps = 16;
  Odds odds = kEvenOdds / (24 + primes_.count() / 10);
  const Int begin = meter_.spent();
  for (Int step = 1; step <= kSteps && begin < end; ++step, odds -= odds / 4) {
    const Int until = begin + (end - begin) * step / kSteps;
    if (meter_.spent() >= until) continue;
    if (step > kSteps / 2) state.resize(std::max(best_.length + 1, prospect(state)));
    while (meter_.spent() < until) {
      if (meter_.is_out()) return;
      pass(state, step < kSteps - 1 ? odds : kCold, kKeep);
      if (prospect(state) > best_.length && step > kSteps / 2) note(state);
    }
  }
  target_ = std::max(best_.length + 1, prospect(state));
}

}  // namespace jbound::given
