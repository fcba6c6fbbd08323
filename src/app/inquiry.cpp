#include "jbound/app/inquiry.hpp"

#include <fmt/format.h>

#include "jbound/arith/published.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/covering/anneal.hpp"
#include "jbound/general/any_upper.hpp"
#include "jbound/windows/built_in.hpp"

namespace jbound {
namespace {

constexpr Int kQuickK = 10'000;
constexpr Int kQuickWork = 200'000;

/// From here on the classical bound is far above any quick covering.
constexpr Int kFirstClassicalK = 10 * kQuickK;

std::string by_tables(const char* method) {
  return fmt::format("computed now: {}, tables to depth {}", method,
                     kMaxPeriodDepth + built_in_tables().size());
}

Bound compute_upper(Int k) {
  const Buchstab method(k, {.deep = built_in_tables()});
  return {k <= kQuickK ? least_bounds(method)[k] : grid_bound(method, k),
          by_tables("Buchstab's recursion")};
}

Bound compute_any_upper(Int k) {
  const AnyUpper method(k, {.deep = built_in_tables()});
  return {k <= kQuickK ? method.least_bounds()[k] : method.grid_bound(k),
          by_tables("the sieve for any primes")};
}

Bound compute_lower(Int k) {
  const Int used = std::min(k, 2 * kQuickK);
  const Int work = std::clamp(1000 * kQuickWork / used, kQuickWork, 5 * kQuickWork);
  return {2 * anneal_covering(Primes(used), used, 0, work).length + 2,
          fmt::format(
              "computed now: a quick covering by the first {} primes; `jbound cover` finds longer",
              used)};
}

// Of two equal bounds, the one that came first stands.
void offer_below(Known& known, const Bound& bound) {
  if (bound.value > known.below.value) known.below = bound;
}

void offer_above(Known& known, const Bound& bound) {
  if (bound.value < known.above.value) known.above = bound;
}

/// Offers the best bound in the files. Returns whether it settles that side: one that is stored
/// under k itself does, unless a user chose it.
bool offer_stored(Known& known, const Sources& sources, Int k, bool upper) {
  const std::optional<Finding> found = sources.results.best(k, upper, known.function);
  if (!found) return false;
  const bool shipped = found->file - sources.results.files().data() >= sources.users_files;
  (upper ? offer_above : offer_below)(
      known,
      {found->value,
       fmt::format("{}{} in {}{}", shipped ? "shipped: " : "", found->column->name,
                   found->file->path, found->k != k ? fmt::format(", at k = {}", found->k) : "")});
  return found->k == k && !is_on_request(found->file->document);
}

void require_order(const Known& known, Int k) {
  if (known.below.value <= known.above.value) return;
  throw std::runtime_error(fmt::format("{0}({1}) <= {2} ({3}) contradicts {0}({1}) >= {4} ({5})",
                                       known.function, k, known.above.value, known.above.source,
                                       known.below.value, known.below.source));
}

}  // namespace

Inquiry::Inquiry(const Sources& sources, Int k) : k_(k) {
  const auto start = [k](Bound (*compute)(Int)) {
    return std::async(std::launch::async, compute, k);
  };
  auto& [first, any] = held_;
  if (k <= kPublishedCount) {
    first.below = first.above = {published_h(k),
                                 fmt::format("published: {}; OEIS A048670", published_source(k))};
  } else {
    if (!offer_stored(first, sources, k, true)) upper_ = start(compute_upper);
    if (!offer_stored(first, sources, k, false) && k < kFirstClassicalK)
      lower_ = start(compute_lower);
    offer_below(
        first, {published_h(kPublishedCount), fmt::format("the published h({})", kPublishedCount)});
    offer_below(first, {2 * Primes(k)[k - 1], "the classical bound 2 p_(k-1)"});
  }
  if (k <= kPublishedAnyCount) {
    any.below = any.above = {published_any(k), "published: OEIS A395279"};
  } else {
    if (!offer_stored(any, sources, k, true)) any_upper_ = start(compute_any_upper);
    offer_stored(any, sources, k, false);
  }
}

Knowledge Inquiry::knowledge() const {
  Knowledge both = held_;
  offer_below(both.any, {both.first.below.value, "at least h"});
  offer_above(both.first, both.any.above);
  require_order(both.first, k_);
  require_order(both.any, k_);
  return both;
}

bool Inquiry::is_computing() const {
  return lower_.valid() || upper_.valid() || any_upper_.valid();
}

void Inquiry::await_lower_bounds() {
  if (lower_.valid()) offer_below(held_.first, lower_.get());
}

void Inquiry::await_upper_bounds() {
  if (upper_.valid()) offer_above(held_.first, upper_.get());
  if (any_upper_.valid()) offer_above(held_.any, any_upper_.get());
}

}  // namespace jbound
