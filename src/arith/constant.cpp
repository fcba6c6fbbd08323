#include "jbound/arith/constant.hpp"

#include <fmt/format.h>
#include <mpfr.h>

#include <algorithm>
#include <limits>

namespace jbound {
namespace {

constexpr Int kScale = 100'000;

/// An upper bound on bound / f(k): the divisor is rounded down and the quotient up.
double ratio_up(Int bound, Int k, Shape shape) {
  mpfr_t value;
  mpfr_init2(value, 64);
  mpfr_set_si(value, shape == Shape::kSquareLog ? k : 1, MPFR_RNDD);
  if (shape == Shape::kSquareLog) mpfr_log(value, value, MPFR_RNDD);
  mpfr_mul_si(value, value, k * k, MPFR_RNDD);
  mpfr_si_div(value, bound, value, MPFR_RNDU);
  const double ratio = mpfr_get_d(value, MPFR_RNDU);
  mpfr_clear(value);
  return ratio;
}

}  // namespace

std::string RangeConstant::text() const {
  return fmt::format("{}.{:05}", scaled / kScale, scaled % kScale);
}

std::optional<RangeConstant> range_constant(const std::map<Int, Int>& bounds, Int first,
                                            Shape shape) {
  require_range("the first k of a theorem", first, 2, kMaxK);
  if (bounds.empty() || bounds.rbegin()->first < first) return std::nullopt;
  RangeConstant result{first, require_range("k", bounds.rbegin()->first, 2, kMaxK), 0, 0};
  double worst = 0;
  Int best_above = std::numeric_limits<Int>::max();
  for (auto row = bounds.rbegin(); row != bounds.rend() && row->first >= first; ++row) {
    best_above = std::min(best_above, row->second);
    const auto below = std::next(row);
    const Int k = below == bounds.rend() ? first : std::max(first, below->first + 1);
    if (const double ratio = ratio_up(best_above, k, shape); ratio > worst) {
      worst = ratio;
      result.tightest = k;
    }
  }
  const mpq_class exact = mpq_class(worst) * kScale;
  const BigInt scaled = (exact.get_num() + exact.get_den() - 1) / exact.get_den();
  if (!scaled.fits_slong_p()) throw InputError("a bound is too large to state as a constant");
  result.scaled = scaled.get_si();
  return result;
}

}  // namespace jbound
