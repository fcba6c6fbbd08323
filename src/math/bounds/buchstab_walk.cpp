// Buchstab's recursion as a rule for LevelWalk: low is L before its clamp, and high is U.
#include "jbound/bounds/buchstab.hpp"
#include "level_walk.hpp"

namespace jbound {

struct Buchstab::Rule {
  static constexpr bool kRoundsUp = true;

  [[nodiscard]] Int first_level() const { return method.depth_; }
  [[nodiscard]] Int low_start(Int x) const { return method.exact_.back().least(x); }
  [[nodiscard]] Int high_start(Int x) const { return method.exact_.back().most(x); }
  [[nodiscard]] Int short_size() const { return method.size_; }
  [[nodiscard]] static Int irregular_from(Int /*i*/) { return INT64_MAX; }
  [[nodiscard]] Int least(Int x, Int i) const { return method.short_least(x, i); }
  [[nodiscard]] Int most(Int x, Int i) const { return method.short_most(x, i); }
  [[nodiscard]] Int first_positive(Int i) const { return method.first_positive(i); }

  const Buchstab& method;
};

Int Buchstab::walked_low(Int n, Int k, Int frozen, const Primes& primes) const {
  const Rule rule{*this};
  return LevelWalk(rule, primes, n, frozen).low(k);
}

Int Buchstab::walked_high(Int n, Int k) const {
  const Rule rule{*this};
  return LevelWalk(rule, primes_, n, k).high(k);
}

}  // namespace jbound
