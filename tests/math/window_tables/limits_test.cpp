#include "jbound/windows/built_in.hpp"
#include "jbound/windows/count.hpp"
#include "jbound/windows/lane_filter.hpp"
#include "jbound/windows/period_table.hpp"
#include "jbound/windows/scan.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// Survivors among n odd integers from 2 start + 1 on, for any start.
Int survivors_from(const Primes& primes, Int start, Int n, Int depth) {
  return brute_phi(primes, 2 * (start % (primes.primorial(depth).get_si() / 2)), 2 * n, depth);
}

}  // namespace

TEST_CASE("limits of count_coprime", "[math.window_tables]") {
  const Primes primes(30);
  const BigInt far = BigInt(1) << 300;
  CHECK(count_coprime(primes, -far, far, 0) == far);
  CHECK(count_coprime(primes, -far, far + 1, 1) == far / 2 + 1);
  CHECK(count_coprime(primes, far, 0, 30) == 0);
  CHECK(count_coprime(primes, 0, primes.primorial(30) * far + 127, 30) ==
        primes.totient(30) * far + 2);
  for (const Int m : {64 << 10, (64 << 10) + 1}) {  // the last that is sieved, and the next
    CHECK(count_coprime(primes, -9, m, 10) == brute_phi(primes, -9, m, 10));
  }
  for (const Int k : std::vector<Int>{INT64_MIN, -1, 31, INT64_MAX}) {
    CHECK_THROWS_WITH(count_coprime(primes, 0, 1, k), says("k must"));
  }
  CHECK_THROWS_WITH(count_coprime(primes, 0, -1, 3), says("length must"));
  CHECK_THROWS_AS(count_coprime(primes, 0, kMaxSievedLength + 1, kMaxSubsetK + 1), InputError);
  CHECK(count_coprime(primes, 0, 127, 30, ShareListener{}) == 2);
  CHECK_THROWS_WITH(count_coprime(primes, 0, 1, 31, ShareListener{}), says("k must"));
}

TEST_CASE("limits of the whole-period tables", "[math.window_tables]") {
  const Primes primes(kMaxPeriodDepth);
  for (const Int depth : {1, 2, 6}) {
    const PeriodTable table(depth);
    const PlainWindows windows(depth);
    for (const Int n : std::vector<Int>{0, 1, INT64_MAX - 1, INT64_MAX}) {
      const auto exact = [&](const BigInt& m, Int Extremes::*side) {
        const PeriodSplit split = split_periods(primes, m, depth);
        return BigInt(split.survivors + windows.extremes(split.remainder.get_si()).*side);
      };
      CHECK(table.least(n) == exact(2 * BigInt(n), &Extremes::least));
      CHECK(table.most(n) == exact(2 * BigInt(n), &Extremes::most));
      CHECK(table.phi_min(n) == exact(n, &Extremes::least));
      CHECK(table.phi_max(n) == exact(n, &Extremes::most));
      CHECK(windows.extremes(n).least == table.phi_min(n));
      CHECK(windows.extremes(n).most == table.phi_max(n));
    }
    CHECK(table.window_table(0) == WindowTable{{0}, {0}});
    for (const Int n : std::vector<Int>{INT64_MIN, -1}) {
      CHECK_THROWS_WITH(table.least(n), says("the length must"));
      CHECK_THROWS_WITH(table.most(n), says("the length must"));
      CHECK_THROWS_WITH(table.phi_min(n), says("the length must"));
      CHECK_THROWS_WITH(table.phi_max(n), says("the length must"));
      CHECK_THROWS_WITH(windows.extremes(n), says("the length must"));
    }
    for (const Int n : std::vector<Int>{-1, kMaxEntries, INT64_MAX}) {
      CHECK_THROWS_WITH(table.window_table(n), says("the length must"));
    }
  }
  for (const Int depth : std::vector<Int>{INT64_MIN, 0, kMaxPeriodDepth + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(PeriodTable(depth), says("the depth must"));
    CHECK_THROWS_WITH(period_tables(depth), says("the depth must"));
    CHECK_THROWS_WITH(PlainWindows(depth), says("k must"));
  }
  std::vector<PeriodTable> all = period_tables(kDeepestPeriod);
  CHECK_NOTHROW(require_period_tables(all));
  all.push_back(all.back());
  CHECK_THROWS_AS(require_period_tables(all), InputError);
}

TEST_CASE("limits of the window tables", "[math.window_tables]") {
  const WindowTable one{{0, 0}, {0, 1}};
  CHECK(table_length({}) == 0);
  CHECK(parse_compact("").empty());
  CHECK(digest({}) == "cbf29ce484222325");
  CHECK(compact_text({{kMaxK, one}}) == "10000000 1 0 1\n");
  CHECK(parse_compact("64 1 0 1\n") == WindowTables{{64, one}});
  CHECK(depths_of(built_in_tables(), INT64_MIN, INT64_MAX) == deep_part(built_in_tables()));
  CHECK(deep_part(built_in_tables(), INT64_MIN).empty());
  CHECK(built_in_tables().begin()->first == kMaxPeriodDepth + 1);

  const std::vector<WindowTables> malformed{{{1, {}}},
                                            {{1, {{0, 0}, {0}}}},
                                            {{1, {{0, 0}, {0, 1, 1}}}},
                                            {{1, {{1, 1}, {1, 1}}}},
                                            {{1, {{0, 0}, {0, 2}}}},
                                            {{1, {{0, INT64_MIN}, {0, INT64_MAX}}}},
                                            {{0, one}},
                                            {{INT64_MAX, one}},
                                            {{1, one}, {3, one}},
                                            {{1, one}, {2, {{0}, {0}}}}};
  for (const WindowTables& tables : malformed) {
    CHECK_THROWS_WITH(compact_text(tables), says("a table's"));
    CHECK_THROWS_AS(digest(tables), InputError);
    CHECK_THROWS_WITH(quick_compact_text(tables), says("a table's"));
    CHECK_THROWS_AS(quick_digest(tables), InputError);
  }
  CHECK_THROWS_WITH(table_length(malformed.front()), says("a table's length"));
  CHECK_THROWS_WITH(table_length(malformed.back()), says("a table's length"));
  for (const Int length : std::vector<Int>{-1, 2, INT64_MAX}) {
    CHECK_THROWS_WITH(require_table(one, length), says("a table's length"));
  }
  for (const char* text :
       {"0 1 0 1\n", "65 1 0 1\n", "1 0 0 0\n", "1 -1 0 0\n", "1 7 0 0\n", "1 6 \xb0 0\n",
        "1 6 \xff !\n", "1 1 0 1\n-9223372036854775808 1 0 1\n"}) {
    CHECK_THROWS_AS(parse_compact(text), InputError);
    CHECK_THROWS_AS(quick_parse_compact(text), InputError);
  }
}

TEST_CASE("limits of the records", "[math.window_tables]") {
  for (const Side side : kSides) {
    CHECK(Records(side, 0).counts() == std::vector<Int>{0});
    CHECK(marks_below({0}, side).windows().empty());
    Records wide(side, INT64_MAX - 1);
    CHECK(wide[INT64_MAX].start < 0);
    CHECK(wide.offer({1, INT64_MAX - 1, INT64_MAX}));
    CHECK(wide.windows().size() == 1);
    CHECK_THROWS_WITH(wide.counts(), says("the length must"));
    CHECK_THROWS_WITH(wide.offer({kMaxEntries, 5, 0}), says("count must"));

    Records records(side, 5);
    CHECK(records.offer({6, 5, -1}));
    for (const Int bad : std::vector<Int>{INT64_MIN, -1}) {
      CHECK_THROWS_WITH(Records(side, bad), says("the length must"));
      CHECK_THROWS_WITH(records[bad], says("count must"));
      CHECK_THROWS_WITH(records.offer({1, bad, 0}), says("length must"));
    }
    for (const Int bad : std::vector<Int>{INT64_MIN, -1, 7, INT64_MAX}) {
      CHECK_THROWS_WITH(records.offer({bad, 3, 0}), says("count must"));
      CHECK_THROWS_WITH(marks_below({0, bad}, side), says("count must"));
    }
    CHECK_THROWS_WITH(Records(side, INT64_MAX), says("the length must"));
    CHECK_THROWS_WITH(marks_below({}, side), says("the length must"));
  }
  Records least(kLeast, 3);
  least.offer({0, 2, 7});
  CHECK(least.offer({0, INT64_MAX, 9}));
  CHECK(least.counts() == std::vector<Int>(4));
  CHECK_FALSE(Records(kMost, 3).offer({9, INT64_MAX, 0}));
  CHECK_THROWS_AS(Records(Side{0}, 3), InputError);
  CHECK_THROWS_WITH(require_side(Side{0}), says("the side must"));
  CHECK_THROWS_WITH(side_of({}, Side{2}), says("the side must"));
}

TEST_CASE("limits of the lane filter", "[math.window_tables]") {
  Draw draw;
  std::vector<Place> places(300);
  for (Place place = kMaxPlace - 1, i = 299; i >= 0; place -= Place(draw(0, 3)))
    places[i--] = place;
  for (const Int p : {Int{3}, Int{32}, Int{33}, LaneFilter::kLanes - 1}) {
    for (const Side side : kSides) {
      for (const Int slope : {Int{0}, kMaxSlope / 2, kMaxSlope}) {
        LaneFilter filter(p, side, {slope, 200});
        filter.run(places);
        std::vector<std::uint64_t> alarms(10);
        for (Int r = 0; r < p; ++r) {
          for (Int i = 1, best = 0; i < 300; ++i) {
            const Int rise = (slope * places[i] >> 16) - (slope * places[i - 1] >> 16);
            best = std::max<Int>(0, best + side * ((places[i] % p != r ? 32 : 0) - rise));
            if (best >= 200) alarms[(i - 1) / 32] |= std::uint64_t{1} << r;
          }
        }
        CHECK(std::ranges::equal(filter.alarms(), alarms));
        CHECK(filter.residues()[299] == (kMaxPlace - 1) % p);
      }
    }
  }
  for (const Int nearest : std::vector<Int>{INT64_MIN, 1, INT64_MAX}) {
    LaneFilter eager(3, kMost, {0, INT64_MIN, nearest, {INT64_MIN, INT64_MAX}});
    eager.run(places);
    CHECK(eager.alarms().back() == (nearest == INT64_MAX ? 0 : 7));
  }

  LaneFilter filter(3, kMost, {0, INT64_MAX});
  for (const std::size_t size : {0, 1}) {
    filter.run({places.data(), size});
    CHECK(filter.alarms().empty());
  }
  for (const std::vector<Place>& bad : std::vector<std::vector<Place>>{
           {-1, 0}, {0, kMaxPlace}, {0, 2, 1}, {0, INT32_MAX, -2, 5}, {0, INT32_MIN, 1}}) {
    CHECK_THROWS_AS(filter.run(bad), InputError);
  }
  for (const Int p : std::vector<Int>{INT64_MIN, 2, LaneFilter::kLanes, INT64_MAX}) {
    CHECK_THROWS_WITH(LaneFilter(p, kMost, {}), says("the prime must"));
  }
  for (const Int slope : std::vector<Int>{INT64_MIN, -1, kMaxSlope + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(LaneFilter(3, kMost, {slope}), says("the slope must"));
  }
  CHECK_THROWS_WITH(LaneFilter(3, Side{INT64_MIN}, {}), says("the side must"));
}

TEST_CASE("the scan at its least and greatest lengths and stretch", "[math.window_tables]") {
  for (const Int length : {Int{1}, kMaxScanLength}) {
    const WindowTables known{{1, PeriodTable(1).window_table(length)}};
    const WindowTable truth = PeriodTable(2).window_table(length);
    for (const Side side : kSides) {
      Records found(side, length);
      for (const Band& band :
           plan_bands(marks_below(side_of(truth, side), side), known, 1, 2, 1 << 20)) {
        scan_band(band, 1, {length == 1 ? 0 : kMaxScanStart, 1}, found);
      }
      CHECK((found.counts() == side_of(truth, side)));
    }
  }
  const WindowTables known = short_tables(6, 7, 13);
  Records found(kLeast, 13);
  for (const Band& band : plan_bands(marks_below(known.at(7).least, kLeast), known, 6, 7, 2)) {
    scan_band(band, 6, {0, kMaxStretch}, found);
  }
  CHECK(found[0].length == 12);  // h(7) = 26
  CHECK(survivors_from(Primes(7), found[0].start, 12, 7) == 0);
}

TEST_CASE("the scan at its greatest depth and start", "[math.window_tables]") {
  constexpr Int kLength = 30;
  const Primes primes(kMaxScanDepth);
  const Int period = primes.primorial(kMaxScanDepth - 1).get_si() / 2;
  CHECK(depths_between(0, kMaxScanDepth) == 0xfffe);
  CHECK(depths_between(kMaxScanDepth, kMaxScanDepth) == 0);
  CHECK(half_period(1, 0).size == 1);
  CHECK(half_period(kMaxScanDepth, 0).first == 47 * period - 1);
  CHECK(half_period(kMaxScanDepth, INT64_MAX).size == 47 * period);

  std::vector<Int> most(kLength + 1);  // over the windows that start in the stretch
  for (Int lift = 0; lift < 47; ++lift) {
    for (Int u = kMaxScanStart + lift * period, t = 0; t < 50; ++t) {
      if (survivors_from(primes, u + t, 1, kMaxScanDepth) == 0) continue;
      for (Int n = 1; n <= kLength; ++n) {
        most[n] = std::max(most[n], survivors_from(primes, u + t, n, kMaxScanDepth));
      }
    }
  }
  const Band open{kMost, kLength, 1, std::vector<Int>(kLength, kLength + 1), {Filter{}}};
  Records found(kMost, kLength);
  scan_band(open, kMaxScanDepth - 1, {kMaxScanStart, 50}, found);
  CHECK(found.counts() == most);

  for (const Int depth : {Int{2}, kMaxScanDepth}) {
    for (const Int start : std::vector<Int>{INT64_MIN, -1, 0, INT64_MAX}) {
      Records before(kMost, kLength);
      before.offer({1, 9, start});
      const std::vector<Window> lifted = lift_records(before, depth).windows();
      CHECK_FALSE(lifted.empty());
      for (const Window& w : lifted) {
        CHECK(survivors_from(primes, w.start, w.length, depth) == w.count);
      }
    }
  }
}

TEST_CASE("the scan refuses what is past its limits", "[math.window_tables]") {
  WindowTables known = short_tables(2, 3, 100);
  const Records none(kMost, 100);
  const Band good = plan_bands(none, known, 2, 4, 2).at(0);
  Records found = none;
  const auto scan_with = [&](Int Band::*field, Int value) {
    Band band = good;
    band.*field = value;
    scan_band(band, 2, {1, 1}, found);
  };
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, 0, kMaxScanDepth + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(half_period(bad, 1), says("the base depth must"));
    CHECK_THROWS_WITH(scan_band(good, bad, {1, 1}, found), says("the base depth must"));
    CHECK_THROWS_WITH(lift_records(none, bad), says("the depth must"));
    CHECK_THROWS_WITH(plan_bands(none, known, bad, 4, 2), says("the base depth must"));
    CHECK_THROWS_WITH(plan_bands(none, known, 2, bad, 2), says("the depth must"));
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, 0, kMaxStretch + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(scan_band(good, 2, {1, bad}, found), says("the stretch must"));
    CHECK_THROWS_WITH(scan_with(&Band::longest, bad), says("longest length must"));
    CHECK_THROWS_WITH(scan_with(&Band::first_count, bad), says("first count must"));
    CHECK_THROWS_WITH(plan_bands(none, known, 2, 4, bad), says("ratio must"));
  }
  for (const Int bad : std::vector<Int>{INT64_MIN, -1, kMaxScanStart + 1, INT64_MAX}) {
    CHECK_THROWS_WITH(scan_band(good, 2, {bad, 1}, found), says("the first start must"));
  }
  CHECK_THROWS_WITH(half_period(1, -1), says("the length must"));
  CHECK_THROWS_WITH(scan_band({kMost, 5, 1, {}, {}}, 2, {1, 1}, found), says("filters must"));
  CHECK_THROWS_WITH(scan_band(good, kMaxScanDepth - 1, {1, 1}, found), says("filters must"));
  for (Records other : {Records(kLeast, 100), Records(kMost, 99), Records(kMost, 0),
                        Records(kMost, kMaxScanLength + 1)}) {
    CHECK_THROWS_AS(scan_band(good, 2, {1, 1}, other), InputError);
  }
  Records vast(kMost, INT64_MAX - 1);
  vast.offer({1, (1 << 30) + 1, 0});
  CHECK_THROWS_WITH(lift_records(vast, 2), says("a record's length"));

  CHECK(plan_bands(Records(kMost, 0), known, 2, 4, 2).empty());
  CHECK_THROWS_AS(plan_bands(none, known, 1, 4, 2), InputError);
  CHECK_THROWS_WITH(plan_bands(none, known, 2, 5, 2), says("lack depth 4"));
  CHECK_THROWS_WITH(plan_bands(Records(kMost, 101), known, 2, 4, 2), says("a table's length"));
  known.at(2).least[9] = INT64_MAX;
  CHECK_THROWS_WITH(plan_bands(none, known, 2, 4, 2), says("a table's count"));
}
