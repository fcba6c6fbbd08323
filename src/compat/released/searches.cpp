// The search for p_2 .. p_k: a pool that lists just those, and uses them all.
#include "jbound/covering/weighted_search.hpp"

#include "jbound/covering/selection.hpp"

namespace jbound {
namespace {

Pool first_pool(const Primes& primes, Int k) {
  require_range("k", k, 1, std::min(kMaxSearchK, primes.count()));
  return pool_to(k, k - 1);
}

}  // namespace

SearchOutcome weighted_search(const Primes& primes, Int k, Int n, const Path& node,
                              const SearchOptions& options) {
  const Pool pool = first_pool(primes, k);
  return completed(primes, pool.count, n, pool_search(primes, pool, n, node, options));
}

SearchOutcome scouting_search(const Primes& primes, Int k, Int n, const Path& node, Int budget) {
  const Pool pool = first_pool(primes, k);
  return completed(primes, pool.count, n, pool_scouting(primes, pool, n, node, budget));
}

}  // namespace jbound
