#include "jbound/arith/published.hpp"
#include "jbound/bounds/any_length.hpp"
#include "jbound/bounds/buchstab.hpp"
#include "jbound/bounds/buchstab_plain.hpp"
#include "jbound/bounds/costello_watts.hpp"
#include "jbound/bounds/costello_watts_plain.hpp"
#include "jbound/bounds/search.hpp"
#include "jbound/windows/count.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// Algorithm 2 as it is stated.
Int first_crossing(const Method& method, Int k, Int begin, Int end) {
  while (begin < end && method.margin(begin, k) <= 0) ++begin;
  return begin;
}

void check_crossings(const Method& method, const StepForm& form, Int begin, Int end, Int max_k) {
  const Crossings found = sieve_crossings(form, begin, end, max_k);
  CAPTURE(begin, end, max_k);
  REQUIRE(found.last_k() <= max_k);
  for (Int k = 1, m = begin; k <= max_k; ++k) {
    m = first_crossing(method, k, m, end);
    REQUIRE((k <= found.last_k() ? found.at(k) : end) == m);
    REQUIRE((m < end) == (k <= found.last_k()));
  }
}

/// A form from outside the library, which does not name its method.
struct NamelessForm : StepForm {
  explicit NamelessForm(const StepForm& inner) : form(inner) {}
  [[nodiscard]] Int scale() const override { return form.scale(); }
  [[nodiscard]] Int head_level() const override { return form.head_level(); }
  [[nodiscard]] Int head(Int x) const override { return form.head(x); }
  [[nodiscard]] Int term(Int x, Int j) const override { return form.term(x, j); }
  void append_steps(Int j, std::vector<Steps>& steps) const override {
    form.append_steps(j, steps);
  }
  const StepForm& form;
};

}  // namespace

TEST_CASE("the least search is right at any closure", "[math.bounds]") {
  for (const Int depth : {1, 2, 5}) {
    for (const Int closure : {0, 1, 2, 5, 6, 7, 40}) {
      for (const Int tables : {-1, 0, 3, 20}) {
        const WindowTables deep = tables < 0 ? WindowTables{} : short_tables(depth + 1, 6, tables);
        for (const Int max_k : {1, 4, 6, 30}) {
          const bool known = (closure + max_k) % 2 == 0;
          const Buchstab method(max_k, {depth, known, closure, deep});
          CAPTURE(depth, closure, tables, max_k);
          const std::vector<Int> bounds = least_bounds(method);
          for (Int k = 1; k <= max_k; ++k) {
            REQUIRE(bounds[k] >= published_h(k));
            REQUIRE(bounds[k] == first_crossing(method, k, bounds[k - 1], kMaxLength));
          }
        }
      }
    }
  }
}

TEST_CASE("limits of the sieve of crossings", "[math.bounds]") {
  const Buchstab bare(12, {6, false, 0});
  for (const Int end : {2, 3, 4, 11, 22, 23, 150}) {
    const auto form = bare.step_form(end - 1);
    for (Int begin = 2; begin <= std::min<Int>(end, 30); ++begin) {
      for (const Int max_k : {0, 1, 5, 6, 12}) check_crossings(bare, *form, begin, end, max_k);
    }
  }
  for (const Int max_k : {1, 7, 8, 150}) {
    const CostelloWatts paper(max_k);
    const Int begin = paper.short_limit();
    check_crossings(paper, *paper.step_form(begin + 999), begin, begin + 1000, max_k);
  }
  const Buchstab few(3, {1, false, 0});  // its form needs no table of the lengths
  check_crossings(few, *few.step_form(kMaxLength), kMaxLength - 9, kMaxLength + 1, 3);

  const auto form = bare.step_form(100);
  check_crossings(bare, NamelessForm(*form), 22, 100, 12);
  CHECK_THROWS_AS(sieve_crossings(NamelessForm(*form), 2, 100, 12), InputError);
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 103, INT64_MAX}) {
    CHECK_THROWS_WITH(sieve_crossings(*form, bad, 100, 12), says("begin must"));
    CHECK_THROWS_WITH(sieve_crossings(*form, 2, bad, 12), says("end must"));
    CHECK_THROWS_WITH(sieve_crossings(*form, 2, 100, bad), says("max_k must"));
  }
  CHECK_THROWS_WITH(sieve_crossings(*form, 1, 100, 12), says("begin must"));
  CHECK_THROWS_WITH(sieve_crossings(*form, 50, 49, 12), says("end must"));
  CHECK_THROWS_WITH(sieve_crossings(*form, 2, 100, 13), says("max_k must"));
}

TEST_CASE("limits of the methods", "[math.bounds]") {
  const std::vector<PeriodTable> exact = period_tables(3);
  const CostelloWatts paper(16, {3});
  const Buchstab bare(16, {3, false, 0});
  const Primes& primes = paper.primes();
  for (const Int k : {1, 3, 4, 16}) {
    for (const Int m : std::vector<Int>{0, 1, kMaxLength - 1, kMaxLength}) {
      CHECK(paper.lower(m, k) == plain_phi_low(primes, exact, false, m, k));
      CHECK(bare.lower(m, k) == plain_buchstab(primes, exact, false, m, k));
      CHECK(bare.upper(m, k) == plain_buchstab(primes, exact, true, m, k));
    }
  }
  CHECK(least_bounds(CostelloWatts(1, {1})) == std::vector<Int>{0, 2});
  const Buchstab closed(5, {1, false, 1 << 20});
  for (const Int m : {(2 << 20) + 1, (2 << 20) + 2}) {
    CHECK(closed.lower(m, 5) >= plain_buchstab(primes, period_tables(1), false, m, 5));
    CHECK(closed.lower(m, 5) <= PlainWindows(5).extremes(m).least);
    CHECK(closed.upper(m, 5) >= PlainWindows(5).extremes(m).most);
  }

  for (const Method* method : std::vector<const Method*>{&paper, &bare}) {
    CHECK(grid_bound(*method, 1) == 2);
    CHECK(short_crossings(*method, 0).last_k() == 0);
    CHECK_THROWS_WITH(short_crossings(*method, -1), says("max_k must"));
    const auto form = method->step_form(0);
    CHECK((form->provenance().method == method && form->provenance().max_length == 0));
    const Int x = kMaxLength / 2;
    Int sum = form->head(x);
    for (Int j = form->head_level() + 1; j <= 16; ++j) sum += form->term(x, j);
    CHECK(sum == method->margin(kMaxLength, 16));
    std::vector<Steps> steps;
    for (const Int k : std::vector<Int>{INT64_MIN, 0, 17, INT64_MAX}) {
      CHECK_THROWS_WITH(method->margin(0, k), says("k must"));
      CHECK_THROWS_WITH(method->lower(0, k), says("k must"));
      CHECK_THROWS_WITH(method->least_short(k), says("k must"));
      CHECK_THROWS_WITH(bare.upper(0, k), says("k must"));
      CHECK_THROWS_WITH(grid_bound(*method, k), says("k must"));
      CHECK_THROWS_WITH(form->term(0, k), says("j must"));
      CHECK_THROWS_WITH(form->append_steps(k, steps), says("j must"));
    }
    for (const Int m : std::vector<Int>{INT64_MIN, -1, kMaxLength + 1, INT64_MAX}) {
      CHECK_THROWS_WITH(method->margin(m, 1), says("the length must"));
      CHECK_THROWS_WITH(bare.upper(m, 1), says("the length must"));
      CHECK_THROWS_WITH(method->step_form(m), says("max_length must"));
      CHECK_THROWS_WITH(form->head(m), says("x must"));
      CHECK_THROWS_WITH(form->term(m, 16), says("x must"));
    }
    CHECK_THROWS_AS(method->step_form(kMaxLength), InputError);
  }
  CHECK_THROWS_WITH(short_crossings(paper, 17), says("k must"));
  const Crossings crossings{10, 2, {14}};
  CHECK((crossings.at(INT64_MIN) == 10 && crossings.at(1) == 10 && crossings.at(3) == 14));
  for (const Int k : std::vector<Int>{4, INT64_MAX}) {
    CHECK_THROWS_WITH(crossings.at(k), says("k must"));
  }
}

TEST_CASE("limits of the grid search", "[math.bounds]") {
  const auto from = [](Int first) { return [first](Int m) { return m - first + 1; }; };
  CHECK(grid_search(from(1), 1) == 1);
  CHECK(grid_search(from(1), kMaxK) == kMaxK * kMaxK / 10'000);
  CHECK(grid_search(from(32 * kMaxK * kMaxK), kMaxK) == 32 * kMaxK * kMaxK);
  for (const Int k : {Int{1}, kMaxK}) {
    CHECK_THROWS_WITH(grid_search(from(kMaxLength + 1), k), says("proves no bound"));
  }
  for (const Int k : std::vector<Int>{INT64_MIN, 0, kMaxK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(grid_search(from(1), k), says("k must"));
    CHECK_THROWS_WITH(GridSearch(k), says("k must"));
  }

  GridSearch search(100);
  while (!search.done()) search.report(from(777)(search.length()));
  search.report(0);
  CHECK((search.done() && search.length() == 777));
}

TEST_CASE("the methods at the greatest k", "[math.bounds]") {
  const auto check = [](const Method& method) {
    CHECK(method.lower(0, kMaxK) == 0);
    CHECK(method.lower(2 * method.primes()[kMaxK - 1] - 1, kMaxK) == 0);
    CHECK(method.least_short(kMaxK) == 0);
    CHECK(method.lower(kMaxLength, 2) == PlainWindows(2).extremes(kMaxLength).least);
    CHECK_THROWS_WITH(least_bounds(method), says("k in the least search"));
  };
  check(Buchstab(kMaxK, {6, false, 2048}));
  if (!kSlowBuild) check(CostelloWatts(kMaxK));
}

TEST_CASE("the methods refuse options past their limits", "[math.bounds]") {
  for (const Int bad : std::vector<Int>{INT64_MIN, 0, kMaxK + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(Buchstab(bad), says("k must"));
    CHECK_THROWS_WITH(CostelloWatts(bad), says("k must"));
  }
  for (const Int depth : std::vector<Int>{INT64_MIN, 0, kMaxPeriodDepth + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(Buchstab(9, {depth}), says("the depth must"));
    CHECK_THROWS_WITH(CostelloWatts(9, {depth}), says("the depth must"));
  }
  for (const Int closure : std::vector<Int>{INT64_MIN, -1, (1 << 20) + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(Buchstab(9, {1, false, closure}), says("the closure must"));
  }
  std::vector<WindowTables> bad(7, short_tables(2, 4, 10));
  bad[0].erase(2);
  bad[1].erase(3);
  bad[2][4] = short_tables(4, 4, 500)[4];
  bad[3][3].most = short_tables(3, 3, 500)[3].most;
  bad[4][3].most.clear();
  for (Int& count : bad[5][3].least) ++count;
  std::swap(bad[6][3].least, bad[6][3].most);
  for (const WindowTables& deep : bad) {
    CHECK_THROWS_AS(Buchstab(9, {1, false, 0, deep}), InputError);
  }
}

TEST_CASE("limits of the plain recursions and of any length", "[math.bounds]") {
  const Int k = kMaxSubsetK + 1;
  const Primes primes(k);
  const std::vector<PeriodTable> exact = period_tables(2);
  const BigInt far = BigInt(1) << 300;
  CHECK(plain_phi_low(primes, exact, true, 30 * far, 3) == 8 * far);
  CHECK(plain_buchstab(primes, exact, false, 30 * far, 3) == 8 * far);
  CHECK(plain_buchstab(primes, exact, true, 30 * far, 3) == 8 * far);
  CHECK(plain_buchstab(primes, exact, true, 1, k) == 1);
  for (const Int bad : std::vector<Int>{INT64_MIN, 0, k + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(plain_phi_low(primes, exact, false, 9, bad), says("k must"));
    CHECK_THROWS_WITH(plain_buchstab(primes, exact, false, 9, bad), says("k must"));
  }
  CHECK_THROWS_WITH(plain_phi_low(primes, exact, false, -1, 3), says("length must"));
  CHECK_THROWS_WITH(plain_buchstab(primes, exact, false, -1, 3), says("length must"));
  CHECK_THROWS_WITH(plain_phi_low(primes, {exact[1]}, false, 9, 3), says("the exact tables"));
  CHECK_THROWS_WITH(plain_buchstab(primes, {exact[1]}, true, 9, 3), says("the exact tables"));
  CHECK_THROWS_AS(plain_buchstab(primes, {}, true, 9, 3), InputError);

  // No window holds more survivors than integers.
  const Recursion all{true, [](Int m) { return m; }, [](const BigInt& m) { return m; }};
  const BigInt period = primes.primorial(k);
  CHECK(bound_any_length(primes, all, 0, 1).value == 0);
  CHECK(bound_any_length(primes, all, far, kMaxSubsetK).value == far);
  CHECK(bound_any_length(primes, all, kMaxRecursedLength, k).recursed);
  CHECK(bound_any_length(primes, all, kMaxRecursedLength + 1, 2 * kMaxK).value ==
        kMaxRecursedLength + 1);
  CHECK(bound_any_length(primes, all, far * period + 7, k).value == far * primes.totient(k) + 7);
  const AnyLengthBound nearly = bound_any_length(primes, all, period - 1, k);
  CHECK_FALSE(nearly.recursed);
  CHECK(nearly.value == primes.totient(k) - 1 + (1 << (k - 1)));
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, k + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(bound_any_length(primes, all, far, bad), says("k must"));
  }
  CHECK_THROWS_WITH(bound_any_length(primes, all, -1, k), says("length must"));
  CHECK_THROWS_AS(bound_any_length(primes, {}, 1, k), InputError);
  CHECK_THROWS_WITH(bound_any_length(primes, {}, far, 1), says("plain form"));
}

TEST_CASE("limits of the rows", "[math.bounds]") {
  using Values = std::vector<std::int32_t>;
  const auto row = [](Int size, const Values& values) {
    return Row(TableMemory::local(), "", size, [&] { return values; });
  };
  CHECK((row_length(INT64_MIN) > 0 && row_length(INT64_MAX) > 0));
  for (const Values& values : {Values{}, Values{0, 0}, Values{0, INT32_MAX, 0}}) {
    CHECK(row(std::ssize(values), values).values() == values);
  }
  CHECK((row(2, {0, 0}).is_zero() && row(2, {0, 0}).first_positive() == 2));
  CHECK((!row(2, {1, 0}).is_zero() && row(2, {1, 0}).first_positive() == 0));
  for (const Int size : std::vector<Int>{INT64_MIN, 0, 2, INT64_MAX}) {
    CHECK_THROWS_WITH(row(size, {1}), says("the number of values"));
  }
  CHECK_THROWS_WITH(row(2, {-1, 1}), says("a value must"));

  const auto coarse = [](Int y) { return y % 1000; };
  const Int far = Int{1} << 62;
  Values values(9);
  for (const Int stride : std::vector<Int>{1, 4, far + 3, INT64_MAX}) {
    for (const Int shift : std::vector<Int>{-far, -5, -4, 0, 3, 4, far}) {
      values.assign(9, 0);
      add_stretched(values, -1, coarse, stride, shift);
      for (Int x = 0; x < 9; ++x) CHECK(values[x] == coarse(ceil_div(-x - shift, stride)));
    }
  }
  CHECK_THROWS_WITH(add_stretched(values, 1, coarse, 0), says("the stride must"));
  CHECK_THROWS_WITH(add_stretched(values, 1, coarse, 1, far + 1), says("the shift must"));
}

TEST_CASE("limits of the steps", "[math.bounds]") {
  using Cells = std::vector<Weight>;
  const Weights weights(TableMemory::local(), "", [] { return Cells{-255, 2, 255}; });
  const auto square = [](Int y) { return y * y; };
  CHECK((to_weight(kMaxWeight) == 255 && to_weight(-kMaxWeight) == -255));
  CHECK_THROWS_AS(to_weight(INT64_MIN), std::overflow_error);
  CHECK_THROWS_AS(weight_between(INT64_MAX, INT64_MIN), std::overflow_error);
  CHECK(differences(0, square).empty());
  CHECK(differences(129, square).back() == 255);
  CHECK(periodic_differences(1, std::identity{}) == Cells(4096, 1));
  CHECK(padded_period(INT64_MAX) == INT64_MAX);
  CHECK_THROWS_WITH(padded_period(0), says("the period must"));

  const std::vector<Steps> crowd(127, Steps::finite(weights, 1));
  CHECK(sum_steps(crowd, 4) == Cells{-32385, 254, 32385, 0});
  CHECK(sum_steps(crowd, 0).empty());
  CHECK_THROWS_AS(summed_weights(crowd, 4), std::overflow_error);
  const std::vector<Steps> extremes{Steps::periodic(weights, 1, -kMaxLength + 3),
                                    Steps::periodic(weights, INT32_MAX, 2),
                                    Steps::periodic(weights, kMaxLength, kMaxLength, INT64_MAX),
                                    Steps::finite({}, 1),
                                    {weights.data(), 3, 9, 5, 0, INT64_MAX},
                                    {weights.data(), 3, 9, 0, 0, INT64_MIN}};
  CHECK(sum_steps(extremes, 6) == Cells{2, 255, -510, 2, 0, -255});

  StepSieve sieve(kMaxLength - 2, kMaxLength + 1);  // kMaxLength is 1 mod 3
  const std::vector<Steps> halved{Steps::periodic(weights, 1).stretched(2)};
  sieve.add(halved, kMaxLength - 2);
  REQUIRE(sieve.advance());
  CHECK(sieve.low() == kMaxLength - 2);
  CHECK(std::ranges::equal(sieve.cells(), Cells{2, 0, 255}));
  CHECK_THROWS_WITH(sieve.add(halved, kMaxLength - 3), says("from must"));
  CHECK_FALSE((sieve.advance() || sieve.advance() || StepSieve(5, -kMaxLength).advance()));

  for (const Int bad : std::vector<Int>{INT64_MIN, 0, kMaxLength + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(Steps::periodic(weights, bad), says("the stride must"));
    CHECK_THROWS_WITH(Steps::finite(weights, bad), says("the stride must"));
    CHECK_THROWS_WITH(halved[0].stretched(bad), says("the factor must"));
    CHECK_THROWS_WITH(periodic_differences(bad, square), says(" must"));
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, -kMaxLength - 1, kMaxLength + 2, INT64_MAX}) {
    CHECK_THROWS_WITH(Steps::periodic(weights, 1, bad), says("the offset must"));
    CHECK_THROWS_WITH(halved[0].stretched(1, bad), says("the offset must"));
    CHECK_THROWS_WITH(StepSieve(bad, 0), says("begin must"));
    CHECK_THROWS_WITH(StepSieve(0, bad), says("end must"));
    CHECK_THROWS_WITH(StepSieve(0, 1).add(halved, bad), says("from must"));
    CHECK_THROWS_WITH(sum_steps(halved, bad), says("the size must"));
    CHECK_THROWS_WITH(differences(bad, square), says("the size must"));
  }
  CHECK_THROWS_WITH(Steps::finite(weights, 1, 0, -1), says("the first step must"));
  CHECK_THROWS_WITH(Steps::periodic({}, 1), says("the number of weights"));
  CHECK_THROWS_WITH(halved[0].stretched(kMaxLength), says("the stride must"));
  for (const Steps& bad : {Steps{}, Steps{nullptr, 3}, Steps{weights.data(), 3, 0},
                           Steps::periodic(weights, Int{1} << 31)}) {
    CHECK_THROWS_AS(sum_steps({&bad, 1}, 5), InputError);
  }
}
