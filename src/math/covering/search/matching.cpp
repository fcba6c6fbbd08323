#include "matching.hpp"

#include <algorithm>

namespace jbound::weighted {
namespace {

constexpr Int kNobody = -1;

struct Matcher {
  const std::vector<Int>& primes;
  const std::vector<Int>& positions;
  std::span<const Int> ends;
  std::vector<Int> served = std::vector<Int>(primes.size(), kNobody);  // by prime: a place
  std::vector<char> is_tried = {};                                     // by prime

  [[nodiscard]] bool spares_ends(Int p, Int x) const {
    return std::ranges::none_of(ends, [=](Int end) { return (x - end) % p == 0; });
  }

  /// Finds the position a prime: a free one, or one whose own position finds another.
  bool serve(Int place) {
    for (const bool wants_free : {true, false}) {
      for (std::size_t i = 0; i < primes.size(); ++i) {
        if ((served[i] == kNobody) != wants_free || is_tried[i] != 0) continue;
        if (!spares_ends(primes[i], positions[place])) continue;
        is_tried[i] = 1;
        if (!wants_free && !serve(served[i])) continue;
        served[i] = place;
        return true;
      }
    }
    return false;
  }

  /// After serve() has failed: only the tried primes can serve that position, or their own.
  [[nodiscard]] std::vector<Int> crowd_of(Int place) const {
    std::vector<Int> crowd{place};
    for (std::size_t i = 0; i < primes.size(); ++i) {
      if (is_tried[i] != 0) crowd.push_back(served[i]);
    }
    return crowd;
  }
};

}  // namespace

Matching match(const std::vector<Int>& primes, const std::vector<Int>& positions,
               std::span<const Int> ends) {
  Matcher matcher{primes, positions, ends};
  for (Int place = 0; place < std::ssize(positions); ++place) {
    matcher.is_tried.assign(primes.size(), 0);
    if (!matcher.serve(place)) return {.crowd = matcher.crowd_of(place)};
  }
  Matching matching;
  for (auto place = matcher.served.begin(); const Int p : primes) {
    Int residue = *place == kNobody ? 0 : positions[*place] % p;
    while (!matcher.spares_ends(p, residue)) ++residue;  // only a prime that is left over moves
    matching.residues.push_back(residue);
    ++place;
  }
  return matching;
}

}  // namespace jbound::weighted
