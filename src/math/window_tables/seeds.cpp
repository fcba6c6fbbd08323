// The records with which a scan begins.
#include <algorithm>

#include "jbound/windows/scan.hpp"
#include "lift.hpp"
#include "sieve_bits.hpp"

namespace jbound {

Records lift_records(const Records& before, Int depth) {
  const Primes primes(require_range("the depth", depth, 2, kMaxScanDepth));
  const Lift lift(primes, depth);
  const Int period = period_of(primes, depth - 1);
  Records lifted(before.side(), before.max_length());

  // Windows with one start are nested, so one pass serves them all.
  std::map<Int, std::vector<Window>> by_start;
  for (const Window& window : before.windows()) {
    require_range("a record's length", window.length, 1, 1 << 30);
    by_start[window.start % period].push_back(window);
  }
  std::vector<Place> places;
  for (const auto& [start, windows] : by_start) {
    const Int origin = start + period - 1;
    const Int size = std::min(before.max_length(), windows.back().length * 9 / 8 + 64);
    SieveBits(primes, depth - 1, origin, size + 1).list({1, size + 1}, places);
    std::vector<Int> struck(primes[depth]);
    for (Int i = 1; i < std::ssize(places); ++i) {
      const Int residue = places[i] - primes.floor_div(places[i], depth) * primes[depth];
      const bool guard = i + 1 == std::ssize(places);
      if (before.side() == kMost && !guard) ++struck[residue];
      if (places[i] >= windows.front().length * 7 / 8) {
        const bool most = before.side() == kMost;
        const auto best =
            most ? std::ranges::min_element(struck) : std::ranges::max_element(struck);
        const Int beyond = most && !guard ? 0 : 1;
        Window window{i - beyond - *best, places[i] - beyond, 0};
        if (before.side() * (lifted[window.count].length - window.length) > 0) {
          window.start = lift.origin(origin, best - struck.begin()) + 1;
          lifted.offer(window);
        }
      }
      if (before.side() == kLeast) ++struck[residue];
    }
  }
  return lifted;
}

Records marks_below(const std::vector<Int>& counts, Side side) {
  Records marks(side, std::ssize(counts) - 1);
  for (Int n = 0; const Int count : counts) require_range("a table's count", count, 0, n++);
  for (Int n = 1; n < std::ssize(counts); ++n) marks.offer({counts[n], n + side, -1});
  if (side == kLeast) marks.offer({counts.back() + 1, marks.max_length(), -1});
  return marks;
}

}  // namespace jbound
