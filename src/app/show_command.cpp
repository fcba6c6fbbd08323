#include <fmt/format.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <future>

#include "jbound/app/commands.hpp"
#include "jbound/app/files.hpp"
#include "jbound/app/output.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/covering/anneal.hpp"
#include "jbound/general/any_upper.hpp"
#include "jbound/report/consistency.hpp"
#include "jbound/windows/built_in.hpp"

namespace jbound {
namespace {

constexpr Int kQuickK = 10'000;
constexpr Int kQuickWork = 200'000;

struct Bound {
  Int value = 0;
  std::string source;
};

/// What is known of one function at k.
struct Known {
  char function;
  Bound below;
  Bound above;
};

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
  const Primes primes(k);
  const Int used = std::min(k, 2 * kQuickK);
  const Int work = std::clamp(1000 * kQuickWork / used, kQuickWork, 5 * kQuickWork);
  const Int covered = 2 * anneal_covering(primes, used, 0, work).length + 2;
  if (covered < 2 * primes[k - 1]) return {2 * primes[k - 1], "the classical bound 2 p_(k-1)"};
  if (covered <= published_h(kPublishedCount)) {
    return {published_h(kPublishedCount), fmt::format("the published h({})", kPublishedCount)};
  }
  return {covered,
          fmt::format(
              "computed now: a quick covering by the first {} primes; `jbound cover` finds longer",
              used)};
}

Bound bound_of(const Finding& found, Int k) {
  return {found.value, fmt::format("{} in {}{}", found.column->name, found.file->path,
                                   found.k != k ? fmt::format(", at k = {}", found.k) : "")};
}

/// A value stored under k itself is taken as it is. One under another k, or one that a user chose,
/// must beat a new one.
Bound best_bound(const Results& results, char function, Int k, bool upper,
                 const std::function<Bound(Int k)>& compute) {
  const std::optional<Finding> found = results.best(k, upper, function);
  if (found && found->k == k && !is_on_request(found->file->document)) return bound_of(*found, k);
  Bound computed = compute(k);
  const bool stands =
      found && (upper ? found->value <= computed.value : found->value >= computed.value);
  return stands ? bound_of(*found, k) : computed;
}

Known known_of_first(const Results& results, Int k) {
  if (k <= kPublishedCount) {
    const Bound value{published_h(k),
                      fmt::format("published: {}; OEIS A048670", published_source(k))};
    return {'h', value, value};
  }
  std::future<Bound> below = std::async(
      std::launch::async, [&] { return best_bound(results, 'h', k, false, compute_lower); });
  const Bound above = best_bound(results, 'h', k, true, compute_upper);
  return {'h', below.get(), above};
}

Known known_of_any(const Results& results, Int k) {
  if (k <= kPublishedAnyCount) {
    const Bound value{published_any(k), "published: OEIS A395279"};
    return {'H', value, value};
  }
  const auto published = [](Int) {
    return Bound{published_any(kPublishedAnyCount),
                 fmt::format("the published H({})", kPublishedAnyCount)};
  };
  return {'H', best_bound(results, 'H', k, false, published),
          best_bound(results, 'H', k, true, compute_any_upper)};
}

/// One statement if the value is known, and else one for each side.
std::vector<std::string> statements(const Known& known, Int k) {
  const auto statement = [&](const char* sign, const Bound& bound) {
    return fmt::format("{}({}) {} {}  ({})", known.function, k, sign, bound.value, bound.source);
  };
  if (known.below.value > known.above.value) {
    throw std::runtime_error(fmt::format("{0}({1}) <= {2} ({3}) contradicts {0}({1}) >= {4} ({5})",
                                         known.function, k, known.above.value, known.above.source,
                                         known.below.value, known.below.source));
  }
  if (known.below.value == known.above.value) return {statement("=", known.above)};
  return {statement(">=", known.below), statement("<=", known.above)};
}

/// Programs count on a line for each statement on h, and on no other. So except on a terminal,
/// those on H stand beside them.
std::string laid_out(std::vector<std::string> first, const std::vector<std::string>& any) {
  if (isatty(STDOUT_FILENO) == 1) {
    first.insert(first.end(), any.begin(), any.end());
  } else {
    first.front() += "    " + any.front();
    if (any.size() > 1) first.back() += "    " + any.back();
  }
  return fmt::format("{}\n", fmt::join(first, "\n"));
}

int answer_show(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Int k = settings.number(kPrimesArgument);
  const Results results = results_of(open_files(settings.typed(kFilesArgument)));
  require_consistent(results);
  if (k > 50 * kQuickK) remark("a bound that no file holds can take minutes at this K");
  std::future<Known> later = std::async(std::launch::async, known_of_any, std::cref(results), k);
  Known first = known_of_first(results, k);
  Known any = later.get();
  if (first.below.value > any.below.value) any.below = {first.below.value, "at least h"};
  if (any.above.value < first.above.value) first.above = any.above;
  print(laid_out(statements(first, k), statements(any, k)));
  return kDone;
}

}  // namespace

Command show_command() {
  Option files = kFilesArgument;
  files.required = false;
  return {.name = "show",
          .about = "Say what is known about h(K) and H(K)",
          .options = {kPrimesArgument, files},
          .answer = answer_show};
}

}  // namespace jbound
