// The theorems that a file of bounds proves for its whole range.
#include <fmt/format.h>

#include "jbound/tasks/bounds/job.hpp"

namespace jbound {
namespace {

constexpr Int kPaperFirstK = 50;

}  // namespace

std::vector<Theorem> BoundsJob::theorems(const Document& document) const {
  std::vector<Theorem> theorems;
  for (const ColumnKind* column : columns_in(document)) {
    const Column bounds = document.column(column->name);
    const auto add = [&](Int first, Shape shape, const char* shape_text) {
      const auto c = range_constant(bounds, std::max(parameters().samples.kmin, first), shape);
      if (!c) return;
      theorems.push_back({column->name,
                          fmt::format("h(k) <= {} {} for all {} <= k <= {}", c->text(), shape_text,
                                      c->first, c->last),
                          shape_text, *c});
    };
    add(kPaperFirstK, Shape::kSquareLog, "k^2 ln k");
    // The answer to Jacobsthal's question; no bound can give a constant below 2 at k = 1.
    if (column == &column_of(MethodName::kBuchstab)) add(2, Shape::kSquare, "k^2");
  }
  return theorems;
}

}  // namespace jbound
