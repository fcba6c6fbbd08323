#include <fmt/format.h>

#include <future>

#include "jbound/app/commands.hpp"
#include "jbound/app/files.hpp"
#include "jbound/app/output.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/covering/anneal.hpp"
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

Bound compute_upper(Int k) {
  const Buchstab method(k, {.deep = built_in_tables()});
  return {k <= kQuickK ? least_bounds(method)[k] : grid_bound(method, k),
          fmt::format("computed now: Buchstab's recursion, tables to depth {}",
                      kMaxPeriodDepth + built_in_tables().size())};
}

Bound compute_lower(Int k) {
  const Primes primes(k);
  const Int used = std::min(k, 2 * kQuickK);
  const Int covered = 2 * anneal_covering(primes, used, 0, kQuickWork).length + 2;
  if (covered < 2 * primes[k - 1]) return {2 * primes[k - 1], "the classical bound 2 p_(k-1)"};
  if (covered <= published_h(kPublishedCount)) {
    return {published_h(kPublishedCount), fmt::format("the published h({})", kPublishedCount)};
  }
  return {covered,
          fmt::format(
              "computed now: a quick covering by the first {} primes; `jbound cover` finds longer",
              used)};
}

/// A value stored under k itself is taken as it is. One under another k, or one that a user chose,
/// must beat a new one.
Bound best_bound(const Results& results, Int k, bool upper) {
  const std::optional<Finding> found = results.best(k, upper);
  Bound stored;
  if (found) {
    stored = {found->value, fmt::format("{} in {}", found->column->name, found->file->path)};
    if (found->k == k && !is_on_request(found->file->document)) return stored;
    if (found->k != k) stored.source += fmt::format(", at k = {}", found->k);
  }
  const Bound computed = upper ? compute_upper(k) : compute_lower(k);
  return found && (upper ? stored.value <= computed.value : stored.value >= computed.value)
             ? stored
             : computed;
}

int answer_show(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const Int k = settings.number(kPrimesArgument);
  const Results results = results_of(open_files(settings.typed(kFilesArgument)));
  require_consistent(results);
  if (k <= kPublishedCount) {
    print(fmt::format("h({}) = {}  (published: {}; OEIS A048670)\n", k, published_h(k),
                      published_source(k)));
    return kDone;
  }
  if (k > 50 * kQuickK) remark("a bound that no file holds can take minutes at this K");
  std::future<Bound> lower =
      std::async(std::launch::async, best_bound, std::cref(results), k, false);
  const Bound above = best_bound(results, k, true);
  const Bound below = lower.get();
  if (below.value > above.value) {
    throw std::runtime_error(fmt::format("h({0}) <= {1} ({2}) contradicts h({0}) >= {3} ({4})", k,
                                         above.value, above.source, below.value, below.source));
  }
  if (below.value == above.value) {
    print(fmt::format("h({}) = {}  ({})\n", k, above.value, above.source));
  } else {
    print(fmt::format("h({0}) >= {1}  ({2})\nh({0}) <= {3}  ({4})\n", k, below.value, below.source,
                      above.value, above.source));
  }
  return kDone;
}

}  // namespace

Command show_command() {
  Option files = kFilesArgument;
  files.required = false;
  return {.name = "show",
          .about = "Say what is known about h(K)",
          .options = {kPrimesArgument, files},
          .answer = answer_show};
}

}  // namespace jbound
