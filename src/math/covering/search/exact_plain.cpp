// Try every class of the first five odd primes, up to reflection. Then take the class that holds
// most open positions, or forbid it. Give up when the unused primes' best classes together hold
// fewer positions than are open.
#include "jbound/covering/exact_plain.hpp"

#include <algorithm>

namespace jbound {
namespace {

struct Search {
  const Primes& p;
  Int k;
  Int n;
  Int open = n;
  std::vector<int> holders = std::vector<int>(n);
  std::vector<char> used = std::vector<char>(k + 1);
  std::vector<std::vector<int>> counts = {};  // open positions, by prime and residue

  /// Takes a class (step 1) or puts it back (step -1).
  void take(Int i, Int residue, int step) {
    used[i] = step > 0 ? 1 : 0;
    for (Int x = residue; x < n; x += p[i]) {
      holders[x] += step;
      if (holders[x] != used[i]) continue;
      open -= step;
      for (Int j = 2; j <= k; ++j) counts[j][int(x) % int(p[j])] -= step;
    }
  }

  bool branch() {
    Int reach = 0;
    Int unused = 0;
    Int best = 0;
    int most = 0;
    for (Int i = 2; i <= k; ++i) {
      if (used[i] != 0) continue;
      const int count = std::max(1, std::ranges::max(counts[i]));
      reach += count;
      ++unused;
      if (count > most) best = i;
      most = std::max(most, count);
    }
    if (open <= unused || reach < open) return open <= unused;
    const Int residue = std::ranges::find(counts[best], most) - counts[best].begin();
    take(best, residue, 1);
    const bool found = branch();
    take(best, residue, -1);
    counts[best][residue] -= int(n);  // forbidden: no count exceeds n
    const bool found_without = !found && branch();
    counts[best][residue] += int(n);
    return found || found_without;
  }

  /// `symmetric` says that the classes so far are their own mirror image.
  bool enumerate(Int i, bool symmetric) {
    if (i > std::min<Int>(k, 6)) return branch();
    bool found = false;
    for (Int residue = 0; residue < p[i] && !found; ++residue) {
      const Int mirror = (n - 1 + p[i] - residue) % p[i];
      if (symmetric && mirror < residue) continue;
      take(i, residue, 1);
      found = enumerate(i + 1, symmetric && mirror == residue);
      take(i, residue, -1);
    }
    return found;
  }
};

}  // namespace

bool plain_coverable(const Primes& primes, Int k, Int n) {
  require_range("k", k, 0, std::min<Int>(100'000, primes.count()));
  Search search{primes, k, require_range("the length", n, 0, INT32_MAX)};
  for (Int i = 0; i <= k; ++i) {
    search.counts.emplace_back(primes[i]);
    for (Int x = 0; x < n; ++x) ++search.counts[i][x % primes[i]];
  }
  return search.enumerate(2, true);
}

}  // namespace jbound
