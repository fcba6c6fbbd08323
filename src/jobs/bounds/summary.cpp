// The theorems that a file of bounds proves for its whole range.
#include <fmt/format.h>

#include "job.hpp"

namespace jbound {
namespace {

constexpr Int kPaperFirstK = 50;

/// What a theorem on H(k) of the shape k^2 says without H.
std::string for_every_n(const RangeConstant& c) {
  return fmt::format(", so g(n) <= {}omega(n)^2 for every n with {} to {} distinct prime factors",
                     c.text() == "1.00000" ? "" : c.text() + " ", c.first, c.last);
}

}  // namespace

std::vector<Theorem> BoundsJob::theorems(const Document& document) const {
  std::vector<Theorem> theorems;
  for (const ColumnKind* column : columns_in(document)) {
    const Column bounds = document.column(column->name);
    const auto add = [&](Int first, Shape shape, const char* shape_text) {
      const auto c = range_constant(bounds, std::max(parameters().samples.kmin, first), shape);
      if (!c) return;
      std::string statement = fmt::format("{}(k) <= {} {} for all {} <= k <= {}", column->function,
                                          c->text(), shape_text, c->first, c->last);
      if (column->function == 'H' && shape == Shape::kSquare) statement += for_every_n(*c);
      theorems.push_back({column->name, statement, shape_text, *c});
    };
    add(kPaperFirstK, Shape::kSquareLog, "k^2 ln k");
    // The answer to Jacobsthal's question; no bound can give a constant below 2 at k = 1.
    if (column != &column_of(MethodName::kCostelloWatts)) add(2, Shape::kSquare, "k^2");
  }
  return theorems;
}

}  // namespace jbound
