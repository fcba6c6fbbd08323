#include "jbound/bounds/search.hpp"

#include <algorithm>

#include "arith/interruption.hpp"
#include "jbound/arith/dispatch.hpp"

namespace jbound {
namespace {

constexpr Int kGrid = 10'000;
constexpr int kSecantSteps = 12;

/// Adds cells to `value`, which is <= 0, from index `at` on. Stops after the cell that makes it
/// positive, or after the last. Returns the index of the next cell.
JBOUND_VECTORISED Int climb(std::span<const Weight> cells, Int at, Int& value) {
  constexpr Int kRun = 64;
  Int sum = value;
  while (at < std::ssize(cells) && sum <= 0) {
    const Int end = std::min(at + kRun, std::ssize(cells));
    if (end == at + kRun) {
      std::int32_t total = 0;
      std::int32_t rise = 0;
      for (Int i = 0; i < kRun; ++i) {
        total += cells[at + i];
        rise += std::max<Weight>(cells[at + i], 0);
      }
      if (sum + rise <= 0) {
        sum += total;
        at = end;
        continue;
      }
    }
    while (at < end && sum <= 0) sum += cells[at++];
  }
  value = sum;
  return at;
}

/// The crossings of the levels below the head, of which the form says nothing.
Crossings shallow_crossings(const Method* method, Int begin, Int end, Int max_k) {
  Crossings found{begin, 0, {}};
  if (max_k > 0 && method == nullptr) throw InputError("the form's head must be positive at begin");
  for (Int k = 1, m = begin; k <= max_k; ++k) {
    while (m < end && method->margin(m, k) <= 0) ++m;
    if (m == end) break;
    if (m == begin) {
      found.settled = k;
    } else {
      found.lengths.push_back(m);
    }
  }
  return found;
}

}  // namespace

Int grid_bound(const Method& method, Int k) {
  require_range("k", k, 1, std::min(kMaxK, method.max_k()));
  return grid_search([&](Int m) { return method.margin(m, k); }, k);
}

Int grid_search(const std::function<Int(Int m)>& margin, Int k) {
  GridSearch search(k);
  while (!search.done()) search.report(margin(search.length()));
  return search.length();
}

GridSearch::GridSearch(Int k) : k_(require_range("k", k, 1, kMaxK)), c_(kGrid) {}

Int GridSearch::length() const {
  const WideInt m = WideInt{c_} * k_ * k_ / kGrid;
  if (m > kMaxLength || c_ > INT64_MAX / 2) throw InputError("the method proves no bound at k");
  return static_cast<Int>(m);
}

void GridSearch::report(Int margin) {
  interruption_point();
  if (done()) return;
  const bool doubling = high_.c == 0;
  older_ = doubling ? low_ : newer_;
  newer_ = {c_, margin};
  (margin > 0 ? high_ : low_) = newer_;
  steps_ += doubling ? 0 : 1;
  if (high_.c == 0) {
    c_ *= 2;
  } else {
    c_ = done() ? high_.c : next_between();
  }
}

/// The margin is nearly linear in C, so secants close in fast. Bisection ends a slow case.
Int GridSearch::next_between() const {
  if (steps_ >= kSecantSteps || low_.margin == 0 || newer_.margin == older_.margin) {
    return (low_.c + high_.c) / 2;
  }
  const WideInt shift =
      WideInt{newer_.margin} * (newer_.c - older_.c) / (newer_.margin - older_.margin);
  return static_cast<Int>(std::clamp<WideInt>(newer_.c - shift, low_.c + 1, high_.c - 1));
}

Crossings short_crossings(const Method& method, Int max_k) {
  require_range("max_k", max_k, 0, INT64_MAX);
  Crossings found;
  for (Int k = 1; k <= max_k && method.least_short(k) > 0; ++k) {
    found.lengths.push_back(method.least_short(k));
  }
  return found;
}

Crossings sieve_crossings(const StepForm& form, Int begin, Int end, Int max_k) {
  const auto [method, max_length] = form.provenance();
  const Int scale = require_range("the scale", form.scale(), 1, kMaxLength);
  const Int limit = (max_length / scale + 1) * scale;
  require_range("begin", begin, method != nullptr ? method->short_limit() : 0, limit);
  require_range("end", end, begin, limit);
  require_range("max_k", max_k, 0, method != nullptr ? method->max_k() : INT64_MAX);
  if (begin == end) return {begin, 0, {}};

  const Int first = begin / scale;
  const Int last = (end - 1) / scale;
  Int k = form.head_level();
  Int value = form.head(first);
  while (value > 0 && k < max_k) value += form.term(first, ++k);
  if (value > 0) return {begin, max_k, {}};

  Crossings found{begin, k - 1, {}};
  if (k == form.head_level()) {  // no positive value has settled the levels below
    found = shallow_crossings(method, begin, end, std::min(k - 1, max_k));
    if (max_k < k) return found;
  }
  std::vector<Steps> steps;
  for (Int j = form.head_level(); j <= k; ++j) form.append_steps(j, steps);
  StepSieve sieve(first + 1, last + 1);
  sieve.add(steps, first + 1);
  Int x = first;
  while (value <= 0 && sieve.advance()) {
    interruption_point();
    for (Int at = 0; value <= 0 && at < std::ssize(sieve.cells());) {
      at = climb(sieve.cells(), at, value);
      x = sieve.low() + at - 1;
      while (value > 0) {
        found.lengths.push_back(x * scale);
        if (k == max_k) break;
        value += form.term(x, ++k);
        steps.clear();
        form.append_steps(k, steps);
        sieve.add(steps, x + 1);
      }
    }
  }

  // The running value carries any wrong step to the end, where the recursion exposes it.
  Int direct = form.head(x);
  for (Int j = form.head_level() + 1; j <= k; ++j) direct += form.term(x, j);
  if (direct != value) throw std::logic_error("the sieve and the recursion disagree");
  return found;
}

std::vector<Int> least_bounds(const Method& method) {
  const Int max_k = require_range("k in the least search", method.max_k(), 1, kMaxLeastK);
  std::vector<Int> bounds = short_crossings(method, max_k).lengths;
  if (std::ssize(bounds) < max_k) {
    const Int end = grid_bound(method, max_k) / 2 * 2 + 2;
    const Crossings found =
        sieve_crossings(*method.step_form(end), method.short_limit(), end, max_k);
    while (std::ssize(bounds) < max_k) bounds.push_back(found.at(std::ssize(bounds) + 1));
  }
  bounds.insert(bounds.begin(), 0);
  return bounds;
}

}  // namespace jbound
