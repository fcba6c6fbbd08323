#include "jbound/arith/constant.hpp"

#include <fmt/format.h>
#include <mpfr.h>

#include <algorithm>
#include <limits>

namespace jbound {
namespace {

constexpr Int kScale = 100'000;

struct Ratio {
  double value;
  Int ceiling;
};

/// Upper bounds on kScale * bound / f(k): the divisor is rounded down and the quotient up. The
/// dividend is exact, so a whole quotient is its own ceiling.
Ratio ratio_up(Int bound, Int k, Shape shape) {
  MPFR_DECL_INIT(divisor, 128);
  MPFR_DECL_INIT(value, 128);
  mpfr_set_si(divisor, shape == Shape::kSquareLog ? k : 1, MPFR_RNDD);
  if (shape == Shape::kSquareLog) mpfr_log(divisor, divisor, MPFR_RNDD);
  mpfr_mul_si(divisor, divisor, k * k, MPFR_RNDD);
  mpfr_set_si(value, bound, MPFR_RNDU);
  mpfr_mul_si(value, value, kScale, MPFR_RNDU);
  mpfr_div(value, value, divisor, MPFR_RNDU);
  if (mpfr_fits_slong_p(value, MPFR_RNDU) == 0) {
    throw InputError("a bound is too large to state as a constant");
  }
  return {mpfr_get_d(value, MPFR_RNDU), mpfr_get_si(value, MPFR_RNDU)};
}

}  // namespace

std::string RangeConstant::text() const {
  require_range("the scaled constant", scaled, 0, INT64_MAX);
  return fmt::format("{}.{:05}", scaled / kScale, scaled % kScale);
}

std::optional<RangeConstant> range_constant(const std::map<Int, Int>& bounds, Int first,
                                            Shape shape) {
  require_range("the first k of a theorem", first, 2, kMaxK);
  require_range("the shape", static_cast<Int>(shape), 0, 1);
  if (bounds.empty() || bounds.rbegin()->first < first) return std::nullopt;
  RangeConstant result{first, require_range("k", bounds.rbegin()->first, 2, kMaxK), 0, 0};
  double worst = 0;
  Int best_above = std::numeric_limits<Int>::max();
  for (auto row = bounds.rbegin(); row != bounds.rend() && row->first >= first; ++row) {
    best_above = std::min(best_above, require_range("a bound", row->second, 1, INT64_MAX));
    const auto below = std::next(row);
    const Int k = below == bounds.rend() ? first : std::max(first, below->first + 1);
    const Ratio ratio = ratio_up(best_above, k, shape);
    result.scaled = std::max(result.scaled, ratio.ceiling);
    if (ratio.value > worst) {
      worst = ratio.value;
      result.tightest = k;
    }
  }
  return result;
}

}  // namespace jbound
