#include "jbound/windows/scan.hpp"

#include "jbound/windows/built_in.hpp"
#include "jbound/windows/lane_filter.hpp"
#include "jbound/windows/period_table.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// Scans in order, replanning after each stretch.
Records scan(Records records, const WindowTables& known, Int base, Int depth, Int ratio, Int size) {
  const Stretch all = half_period(base, records.max_length());
  for (Int done = 0; done < all.size; done += size) {
    Records found(records.side(), records.max_length());
    for (const Band& band : plan_bands(records, known, base, depth, ratio)) {
      scan_band(band, base, {all.first + done, std::min(size, all.size - done)}, found);
    }
    for (const Window& window : found.windows()) records.offer(window);
  }
  return records;
}

void check_starts(const Records& records, Int depth) {
  const Primes primes(depth);
  for (const Window& window : records.windows()) {
    if (window.start < 0) continue;
    const Int count = brute_phi(primes, 2 * window.start, 2 * window.length, depth);
    const bool cut = records.side() == kLeast && window.length == records.max_length();
    REQUIRE((cut ? count <= window.count : count == window.count));
  }
}

}  // namespace

TEST_CASE("the scan finds the extremes of a sliding window, however it is divided", "[windows]") {
  Draw draw;
  const WindowTables all = short_tables(1, 7, 500);
  for (Int round = 0; round < 60; ++round) {
    const Int depth = draw(2, 7);
    const Int base = draw(std::max<Int>(1, depth - 4), depth - 1);
    const Int length = round % 2 == 0 ? draw(300, 500) : draw.scaled(500);
    const Side side = kSides[draw(0, 1)];
    CAPTURE(depth, base, length, side);
    const auto head = [&](Int d) {
      const std::vector<Int>& counts = side_of(all.at(d), side);
      return std::vector<Int>(counts.begin(), counts.begin() + length + 1);
    };
    Records seeds = marks_below(head(depth), side);
    if (depth > 2 && round % 3 > 0) {
      const Records before =
          scan(marks_below(head(depth - 1), side), all, depth - 2, depth - 1, 4, 9999);
      seeds = lift_records(before, depth);
      check_starts(seeds, depth);
    }
    const Records records = scan(seeds, all, base, depth, draw(2, 9), draw(100, 3000));
    REQUIRE(records.counts() == head(depth));
    for (Int count = 0; count <= head(depth).back(); ++count) REQUIRE(records[count].start >= 0);
    check_starts(records, depth);
  }
}

TEST_CASE("at depths 12 and 13 the filters drop no window that beats a mark", "[windows]") {
  constexpr Int kLength = 900;
  constexpr Int kStarts = 200;
  const Primes primes(13);
  Draw draw;
  for (Int round = 0; round < 8; ++round) {
    const Side side = kSides[round % 2];
    const Int base = round < 4 ? 11 : 12;
    const Int period = primes.primorial(base).get_si() / 2;
    const Int first = draw(1, period);
    Records truth(side, kLength);  // of the windows that start in the stretch, for every lift
    for (Int lift = 0; lift < (base == 11 ? 37 * 41 : 41); ++lift) {
      std::vector<Int> places;
      for (Int u = first + lift * period, t = -1; t < kStarts + kLength; ++t) {
        if (brute_phi(primes, 2 * (u + t), 1, 13) == 1) places.push_back(t);
      }
      for (Int a = 0; places[a] < kStarts - 1; ++a) {
        for (Int b = a + 1; b < std::ssize(places) && places[b] - places[a] < kLength; ++b) {
          if (places[a] >= 0) truth.offer({b - a + side, places[b] - places[a] + side, 0});
        }
      }
    }
    Records found(side, kLength);
    std::vector<Int> counts = truth.counts();
    for (const Band& band : plan_bands(marks_below(counts, side), built_in_tables(), base, 13, 3)) {
      scan_band(band, base, {first, kStarts}, found);
    }
    check_starts(found, 13);
    const std::vector<Int> scanned = found.counts();
    for (Int n = 1; n < kLength - 100; ++n) REQUIRE(side * scanned[n] >= side * counts[n]);
  }
}

TEST_CASE("a filter that cannot score a chunk safely raises every alarm", "[windows]") {
  std::vector<Place> places(200);
  for (Place i = 0; Place & place : places) place = 100 * i++;
  LaneFilter filter(5, kMost, {kMaxSlope, 1000});
  filter.run(places);
  for (const std::uint64_t alarm : filter.alarms()) CHECK(alarm == 31);
  CHECK(filter.alarms().size() == 7);
}

TEST_CASE("the compact form", "[windows]") {
  const WindowTables tables = short_tables(3, 5, 101);
  const std::string text = compact_text(tables);
  CHECK(parse_compact(text) == tables);
  CHECK(digest(tables) != digest(depths_of(tables, 3, 4)));
  for (const std::string& bad : {text.substr(0, text.size() - 2), text + text, text + "x",
                                 std::string("9 999999999999 0 0\n")}) {
    CHECK_THROWS_AS(parse_compact(bad), InputError);
  }
}
