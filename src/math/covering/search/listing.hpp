// Every longest covering by a pool of primes. docs/methods/least-start.md has the proof.
#pragma once

#include <functional>

#include "jbound/covering/pool.hpp"

namespace jbound {

/// Coverings that have these classes in common. Each other prime holds one of the open positions,
/// and every way to match them is a covering of its own.
struct Bundle {
  Path classes;
  std::vector<Int> open;  ///< rising
};

struct Listing {
  Int most_subtrees = 1;  ///< into which it is divided beforehand
  std::function<void(Bundle)> take;

  /// Hears of the work since it was last asked, and the share of the subtrees that are done.
  std::function<bool(Int work, double share)> goes_on;
  Int slice = 200'000'000;  ///< the most work between two such questions
};

/// Hands over bundles that hold each covering of 0 .. n-1 once. False if it was told to stop. The
/// pool must list every prime below n, and cover no greater length: at a sign that it does, this
/// throws InputError. The limits are those of pool_search().
bool list_longest(const Primes& primes, const Pool& pool, Int n, const Listing& listing);

}  // namespace jbound
