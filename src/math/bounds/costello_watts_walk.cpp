// Costello and Watts's recursion as a rule for LevelWalk. Both its functions depend on half the
// length alone: low(x,i) is F(2x,i), and high(x,i) is -overlap(2x, i+1).
#include "jbound/bounds/costello_watts.hpp"
#include "level_walk.hpp"

namespace jbound {

struct CostelloWatts::Rule {
  static constexpr bool kRoundsUp = false;

  /// Up to the first level every term is exact, so the sums rise alike in each period.
  explicit Rule(const CostelloWatts& of)
      : method(of), level(std::min<Int>(of.options_.depth, 6)), period(of.periods_[level] / 2) {
    for (Int x = 0; x <= period; ++x) {
      lows.push_back(of.formula(2 * x, level));
      highs.push_back(-of.overlap(2 * x, level + 1));
    }
  }

  [[nodiscard]] Int first_level() const { return level; }
  [[nodiscard]] Int low_start(Int x) const { return x / period * lows[period] + lows[x % period]; }
  [[nodiscard]] Int high_start(Int x) const {
    return x / period * highs[period] + highs[x % period];
  }
  [[nodiscard]] Int short_size() const { return method.short_ / 2; }

  /// The exact tables, and the lengths that hold a whole period.
  [[nodiscard]] Int irregular_from(Int i) const {
    if (i <= method.options_.depth) return 0;
    return i <= kLastPeriod ? method.periods_[i] / 2 : INT64_MAX;
  }

  [[nodiscard]] Int least(Int x, Int i) const { return method.phi_low(2 * x, i); }
  [[nodiscard]] Int most(Int x, Int i) const { return -method.overlap(2 * x, i + 1); }
  [[nodiscard]] Int first_positive(Int i) const { return method.first_positive(i) / 2; }

  const CostelloWatts& method;
  Int level;
  Int period;
  std::vector<Int> lows = {};
  std::vector<Int> highs = {};
};

Int CostelloWatts::walked_formula(Int r, Int k) const {
  const Rule rule(*this);
  return LevelWalk(rule, primes_, r / 2, k).low(k);
}

}  // namespace jbound
