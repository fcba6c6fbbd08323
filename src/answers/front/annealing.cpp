// The jobs "cover" and "window" on one core: of their attempts, the earliest best one stands.
#include "covering/problem.hpp"
#include "jbound/covering/anneal.hpp"
#include "jbound/covering/sparse_window.hpp"
#include "jbound/windows/built_in.hpp"
#include "known/shipped.hpp"
#include "questions.hpp"
#include "watched.hpp"

namespace jbound {
namespace {

/// Calls attempt(number) for each, until it returns false.
void make_attempts(Int attempts, Int seed, const Watched& watched, const auto& attempt) {
  require_range("the attempts", attempts, 1, kMaxAttempts);
  require_range("the seed", seed, 0, INT64_MAX);
  watched.begin("annealing");
  for (Int number = 0; number < attempts && attempt(number); ++number) {
    interruption_point();
    watched.reach(static_cast<double>(number + 1) / static_cast<double>(attempts));
  }
}

}  // namespace

CoveringAnswer covering(Int k, Int attempts, Int seed, const Watch& watch) {
  const Primes primes(require_range("k", k, 1, kMaxCoverK));
  const Watched watched(watch);
  Covering best{-1, {}};
  make_attempts(attempts, seed, watched, [&](Int number) {
    Covering found = cover_attempt(primes, k, seed, number);
    if (found.length > best.length) best = std::move(found);
    return true;
  });
  return {Problem{k}.value_of(best.length), run_start(primes, best.residues), best.residues};
}

Int sieved_fewest(Int m, Int k, TableMemory& memory) {
  return Buchstab(k, {.deep = built_in_tables()}, memory).lower(m, k);
}

WindowAnswer window(Int m, Int k, Int attempts, Int seed, const Watch& watch) {
  require_range("m", m, 1, kMaxWindowLength);
  const Primes primes(require_range("k", k, 1, kMaxWindowK));
  const Watched watched(watch);
  const WindowSearch search{m, k, seed, sieved_fewest(m, k, TableMemory::local())};
  SparseWindow best{INT64_MAX, {}};
  make_attempts(attempts, seed, watched, [&](Int number) {
    SparseWindow found = window_attempt(primes, search, number);
    if (found.count < best.count) best = std::move(found);
    return best.count > search.enough;
  });
  // Any h(k) consecutive integers hold a survivor.
  const Int fewest = std::max(search.enough, m / shipped_knowledge().range('h', k).upper.value);
  if (fewest > best.count) throw Contradiction("a window has fewer survivors than is proven");
  return {run_start(primes, best.residues), best.count, fewest};
}

}  // namespace jbound
