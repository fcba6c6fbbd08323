#include "jbound/bounds/costello_watts.hpp"

#include <fmt/format.h>

#include "jbound/arith/published.hpp"
#include "level_walk.hpp"

namespace jbound {

CostelloWatts::CostelloWatts(Int max_k, CostelloWattsOptions options, TableMemory& memory)
    : max_k_(require_range("k", max_k, 1, kMaxK)),
      short_(row_length(max_k)),
      options_(options),
      memory_(memory),
      key_(fmt::format("costello-watts {} {} {}", options.depth, options.use_known, short_)),
      primes_(std::max(max_k, kLastPeriod) + 2, memory),
      exact_(period_tables(options.depth, memory)) {
  for (Int k = 1; k <= kLastPeriod; ++k) {
    periods_.push_back(periods_.back() * primes_[k]);
    totients_.push_back(totients_.back() * (primes_[k] - 1));
  }
  overlaps_.emplace_back(memory, key_ + " overlap 2", short_,
                         [&] { return std::vector<std::int32_t>(short_); });
  for (Int k = 1; k <= std::max(max_k, kLastPeriod); ++k) {
    Row row(memory, fmt::format("{} row {}", key_, k), short_, [&] { return next_row(); });
    if (row.is_zero()) break;
    rows_.push_back(row);
    if (row.first_positive() * primes_[k + 1] >= short_) continue;
    overlaps_.emplace_back(memory, fmt::format("{} overlap {}", key_, k + 2), short_, [&] {
      std::vector<std::int32_t> sums = overlaps_.back().values();
      const auto below = [&](Int x) { return row[x]; };
      add_stretched(sums, 1, below, primes_[k + 1]);
      return sums;
    });
  }
}

std::vector<std::int32_t> CostelloWatts::next_row() const {
  const Int k = std::ssize(rows_) + 1;
  std::vector<std::int32_t> values(short_);
  if (k <= options_.depth) {
    for (Int m = 0; m < short_; ++m)
      values[m] = static_cast<std::int32_t>(exact_[k - 1].phi_min(m));
    return values;
  }
  if (k == options_.depth + 1 || periods_[std::min(k - 1, kLastPeriod)] < short_) {
    const auto rest = [&](Int r) { return formula(r, k); };
    for (Int m = 0; m < short_; ++m) values[m] = static_cast<std::int32_t>(reduce(m, k, rest));
  } else {
    // The row before is max(0, F). As a term is never positive, its clamp changes nothing here.
    values = rows_.back().values();
    const Int p = primes_[k];
    const auto overlaps = [&](Int y) { return overlap(y, k); };
    add_stretched(values, 1, overlaps, p);
    add_stretched(values, -1, std::identity{}, 2 * p, 2 * p - 2);
  }
  for (std::int32_t& value : values) value = std::max(value, 0);
  return values;
}

Int CostelloWatts::stop_below(Int k) const {
  return options_.use_known && k <= kPublishedCount ? published_h(k) : 2 * primes_[k - 1];
}

/// phi_low(m,k) is 0 for every m below this, which does not fall as k rises.
Int CostelloWatts::first_positive(Int k) const {
  return k <= std::ssize(rows_) ? rows_[k - 1].first_positive() : short_;
}

Int CostelloWatts::phi_low(Int m, Int k) const {
  if (m < short_) return k <= std::ssize(rows_) ? rows_[k - 1][m] : 0;
  if (k <= options_.depth) return exact_[k - 1].phi_min(m);
  return std::max<Int>(0, reduce(m, k, [&](Int r) { return formula(r, k); }));
}

Int CostelloWatts::overlap(Int y, Int j) const {
  if (y < short_) return overlaps_[std::min(j - 2, std::ssize(overlaps_) - 1)][y];
  Int sum = 0;
  for (Int i = 2; i < j; ++i) {
    const Int length = primes_.floor_div(y, i);
    // Lengths fall with i and the least positive length rises, so the rest are 0 too.
    if (length < first_positive(i - 1)) break;
    sum += length < short_ ? rows_[i - 2][length] : phi_low(length, i - 1);
  }
  return sum;
}

Int CostelloWatts::term(Int r, Int j) const {
  return overlap(primes_.floor_div(r, j), j) - primes_.ceil_div(r / 2, j);
}

Int CostelloWatts::formula(Int r, Int k) const {
  Int sum = r / 2;
  for (Int j = 2; j <= k; ++j) sum += term(r, j);
  return sum;
}

Int CostelloWatts::margin(Int m, Int k) const {
  require_range("the length", m, 0, kMaxLength);
  if (require_range("k", k, 1, max_k_) <= options_.depth) return exact_[k - 1].phi_min(m);
  return reduce(m, k,
                [&](Int r) { return walk_pays(r / 2, k) ? walked_formula(r, k) : formula(r, k); });
}

Int CostelloWatts::least_short(Int k) const {
  return require_range("k", k, 1, max_k_) <= std::ssize(rows_) ? rows_[k - 1].first_positive() : 0;
}

}  // namespace jbound
