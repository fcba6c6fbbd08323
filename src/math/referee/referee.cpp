#include "jbound/verify/referee.hpp"

#include <algorithm>

#include "checked.hpp"
#include "jbound/arith/published.hpp"
#include "walk.hpp"

namespace jbound::referee {

/// For n odd integers, the low sum is F(2n,k). The high sum is minus that of phi_low(2n/p_i, i-1)
/// over 2 <= i <= k.
struct CostelloWatts::Rule {
  static constexpr bool kRoundsUp = false;
  static Int first_level() { return 1; }
  static Int start(Kind kind, Int n) { return kind == kLow ? n : 0; }

  [[nodiscard]] Parts parts(Kind kind, Int n, Int k) const {
    if (kind == kHigh) return {0, n};
    if (k <= std::ssize(of.exact_)) return {of.exact_[k - 1].least(n)};
    const bool wraps = k <= std::ssize(of.periods_);
    const Int whole = wraps ? multiply(n / of.periods_[k - 1], of.totients_[k - 1]) : 0;
    const Int rest = wraps ? n % of.periods_[k - 1] : n;
    if (rest < of.p_[k - 1]) return {whole};
    if (of.use_known_ && k <= kPublishedCount && rest < published_h(k) / 2) return {whole};
    return {whole, rest};
  }

  const CostelloWatts& of;
};

/// The low sum is L before it is raised to 0, and the high sum is U.
struct Buchstab::Rule {
  static constexpr bool kRoundsUp = true;
  [[nodiscard]] Int first_level() const { return of.depth_; }
  [[nodiscard]] Int start(Kind kind, Int n) const { return exact(kind, n, of.depth_); }

  [[nodiscard]] Parts parts(Kind kind, Int n, Int k) const {
    const Int row = k - of.depth_;
    if (row <= 0) return {exact(kind, n, k)};
    if (n > of.closure_) return {0, n};
    if (kind == kLow) return {row < std::ssize(of.lower_) ? of.lower_[row][n] : 0};
    return {of.upper_[std::min(row, std::ssize(of.upper_) - 1)][n]};
  }

  [[nodiscard]] Int exact(Kind kind, Int n, Int k) const {
    return kind == kLow ? of.exact_[k - 1].least(n) : of.exact_[k - 1].most(n);
  }

  const Buchstab& of;
};

CostelloWatts::CostelloWatts(Int max_k, Int depth, bool use_known)
    : p_(first_primes(require_range("k", max_k, 1, kMaxPrimes))), use_known_(use_known) {
  require_range("the depth", depth, 0, max_k <= 8 ? INT64_MAX : 8);
  for (Int s = 1; s <= std::min(depth, max_k); ++s) exact_.emplace_back(s);
  for (Int k = 2; k <= std::min<Int>(max_k, 15); ++k) {  // P_16 exceeds every length
    periods_.push_back(multiply(periods_.back(), p_[k]));
    totients_.push_back(multiply(totients_.back(), p_[k] - 1));
  }
}

Int CostelloWatts::phi_low(Int m, Int k) const {
  require_range("k", k, 1, std::ssize(p_) - 1);
  return Walk<Rule>::value({*this}, p_, kLow, require_length(m) / 2, k, k);
}

Buchstab::Buchstab(Int max_k, Int depth, bool use_known, Int closure, const WindowTables& deep)
    : p_(first_primes(require_range("k", max_k, 1, kMaxPrimes))),
      depth_(require_range("the depth", std::min(depth, max_k), 1, 8)),
      closure_(require_range("the closure", closure, 0, INT32_MAX)) {
  for (const auto& [level, table] : deep) {
    if (table.least.size() != table.most.size())
      throw InputError("a table's lists differ in length");
  }
  for (Int s = 1; s <= depth_; ++s) exact_.emplace_back(s);
  if (!deep.empty()) closure_ = std::max(closure, std::ssize(deep.begin()->second.least) - 1);
  std::vector<std::int32_t> low(closure_ + 1);
  std::vector<std::int32_t> high(closure_ + 1);
  const Rule rule{*this};
  for (Int k = depth_; k <= max_k && (k == depth_ || low.back() > 0 || deep.contains(k)); ++k) {
    const WindowTable* table = deep.contains(k) ? &deep.at(k) : nullptr;
    for (Int n = 0; n <= closure_; ++n) {  // every value is from 0 to n
      const auto before = [&](Kind kind, Int y) { return rule.parts(kind, y, k - 1).whole; };
      Int l = k == depth_ ? rule.start(kLow, n) : low[n] - before(kHigh, divide_up(n, p_[k]));
      Int u = k == depth_ ? rule.start(kHigh, n) : high[n] - before(kLow, n / p_[k]);
      if (table != nullptr && n < std::ssize(table->least)) {
        l = require_range("a table's count", table->least[n], 0, n);
        u = require_range("a table's count", table->most[n], 0, n);
      }
      if (use_known && k <= kPublishedCount) l = std::max(l, 2 * n / published_h(k));
      low[n] = std::max(std::int32_t(l), n > 0 ? low[n - 1] : 0);
      high[n] = std::int32_t(u);
    }
    for (Int n = closure_; n > 0; --n) high[n - 1] = std::min(high[n - 1], high[n]);
    lower_.push_back(low);
    upper_.push_back(high);
  }
}

Int Buchstab::lower(Int n, Int k) const {
  require_range("k", k, 1, std::ssize(p_) - 1);
  return Walk<Rule>::value({*this}, p_, kLow, require_length(n), k, k);
}

Int Buchstab::upper(Int n, Int k) const {
  require_range("k", k, 1, std::ssize(p_) - 1);
  return Walk<Rule>::value({*this}, p_, kHigh, require_length(n), k, k);
}

// Where L(n,t) is a running sum, the inequality is that sum with k more terms of level t.
bool Buchstab::survives_any(Int n, Int k, Int t) const {
  require_length(n);
  require_range("k", t, 1, std::ssize(p_) - 1);
  require_range("k", k, 0, std::ssize(p_) - 1 - t);
  const Rule rule{*this};
  if (rule.parts(kLow, n, t).rest) return Walk<Rule>::value(rule, p_, kLow, n, t + k, t) > 0;
  Int left = lower(n, t);
  for (Int j = 1; j <= k && left > 0; ++j) left = add(left, -upper(divide_up(n, p_[t + j]), t));
  return left > 0;
}

}  // namespace jbound::referee
