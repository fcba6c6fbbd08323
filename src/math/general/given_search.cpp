#include "given_search.hpp"

#include <algorithm>

#include "covering/search/subtrees.hpp"

namespace jbound::given {
namespace {

/// The work between two looks at the meter.
constexpr Int kSlice = 200'000'000;

}  // namespace

Int most_subtrees(Int listed, GivenSearch::Aim aim) {
  if (listed < 19) return 1;
  if (listed < 29 || aim == GivenSearch::Aim::kRefute) return 48;
  return listed < 50 ? 480 : 5760;
}

/// Every prime of n has a class, and none that of position -1. So the subtrees leave nothing out.
GivenSearch::GivenSearch(const OddPrimes& primes, Int n, Aim aim) : primes_(primes), aim_(aim) {
  const std::vector<Int> listed = primes.pool(n).indices;
  std::vector<std::pair<Int, Path>> ranked;
  for (Path& path : first_classes(primes.table, listed, most_subtrees(std::ssize(listed), aim))) {
    const Int open = std::ssize(open_positions(primes.table, n, path));
    ranked.emplace_back(-open, std::move(path));
  }
  std::ranges::sort(ranked);
  const Int skipped = aim == Aim::kScout ? 3 * std::ssize(ranked) / 4 : 0;
  for (Int i = skipped; i < std::ssize(ranked); ++i) open_.push_back(std::move(ranked[i].second));
}

std::optional<Cover> GivenSearch::run(Int n, Int work, Meter& meter) {
  const Pool pool = primes_.pool(n);
  for (const Int end = meter.spent() + work;
       !is_done() && meter.spent() < end && !meter.is_out();) {
    const Int budget = std::min(kSlice, end - meter.spent());
    PoolOutcome outcome = aim_ == Aim::kScout
                              ? pool_scouting(primes_.table, pool, n, open_.back(), budget)
                              : pool_search(primes_.table, pool, n, open_.back(), {budget});
    meter.spend(outcome.work);
    if (outcome.covered) return primes_.cover_of(std::move(*outcome.covered));
    open_.pop_back();
    for (auto node = outcome.rest.rbegin(); node != outcome.rest.rend(); ++node) {
      open_.push_back(std::move(node->path));
    }
  }
  return std::nullopt;
}

}  // namespace jbound::given
