#include "jbound/windows/scan.hpp"

#include "jbound/windows/built_in.hpp"
#include "jbound/windows/lane_filter.hpp"
#include "jbound/windows/period_table.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// What prunes a scan. Where it has both kinds of screen it takes either, so each is tried alone.
enum class Pruning { kFilters, kScreens, kInOrder, kBestFirst };

Records scan_stretch(const Records& marks, const WindowTables& known, Int base, Int depth,
                     Int ratio, const Stretch& stretch, Pruning pruning) {
  Records found(marks.side(), marks.max_length());
  if (pruning == Pruning::kFilters) {
    for (const Band& band : plan_bands(marks, known, base, depth, ratio)) {
      scan_band(band, base, stretch, found);
    }
    return found;
  }
  std::vector<ScreenedBand> bands = plan_screened_bands(marks, known, base, depth, ratio, 0);
  for (ScreenedBand& band : bands) {
    std::erase_if(band.screens, [&](const Screen& screen) {
      const bool alone = screen.remaining == Int{1} << screen.depth;
      return !alone && pruning == (screen.weight == 1 ? Pruning::kBestFirst : Pruning::kInOrder);
    });
  }
  scan_bands(bands, base, stretch, found, found);
  return found;
}

/// Scans in order, replanning after each stretch.
Records scan(Records records, const WindowTables& known, Int base, Int depth, Int ratio, Int size,
             Pruning pruning = Pruning::kFilters) {
  const Stretch all = half_period(base, records.max_length());
  for (Int done = 0; done < all.size; done += size) {
    const Stretch stretch{all.first + done, std::min(size, all.size - done)};
    const Records found = scan_stretch(records, known, base, depth, ratio, stretch, pruning);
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

TEST_CASE("the scan finds the extremes of a sliding window, however it is divided",
          "[math.window_tables]") {
  Draw draw;
  const WindowTables all = short_tables(1, 7, 500);
  for (Int round = 0; round < 120; ++round) {
    const Int depth = draw(2, 7);
    const Int base = draw(std::max<Int>(1, depth - 4), depth - 1);
    const Int length = round % 2 == 0 ? draw(300, 500) : draw.scaled(500);
    const Side side = kSides[draw(0, 1)];
    const auto pruning = static_cast<Pruning>(round < 60 ? 0 : draw(1, 3));
    CAPTURE(depth, base, length, side, pruning);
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
    const Records records = scan(seeds, all, base, depth, draw(2, 9), draw(100, 3000), pruning);
    REQUIRE(records.counts() == head(depth));
    for (Int count = 0; count <= head(depth).back(); ++count) REQUIRE(records[count].start >= 0);
    check_starts(records, depth);
  }
}

TEST_CASE("at depths 12 and 13 neither filters nor screens drop a window that beats a mark",
          "[math.window_tables]") {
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
    const std::vector<Int> counts = truth.counts();
    for (const Pruning pruning : {Pruning::kFilters, Pruning::kInOrder, Pruning::kBestFirst}) {
      const Records found = scan_stretch(marks_below(counts, side), built_in_tables(), base, 13, 3,
                                         {first, kStarts}, pruning);
      check_starts(found, 13);
      const std::vector<Int> scanned = found.counts();
      for (Int n = 1; n < kLength - 100; ++n) REQUIRE(side * scanned[n] >= side * counts[n]);
    }
  }
}

TEST_CASE("at depth 15 the screens find the long windows that the filters find",
          "[math.window_tables]") {
  const Side side = GENERATE(kLeast, kMost);
  const Int base = GENERATE(12, 13);
  if (kSlowBuild && base == 12) return;
  const Int length = base == 12 || kSlowBuild ? 300 : 5000;
  const Stretch stretch{123'456'789'012 + side, length / 4};
  Records seeds(side, length);
  const Primes primes(base);
  for (Int n = 1, count = 0; n <= length; ++n) {
    count += brute_phi(primes, 2 * (stretch.first + n - 1), 1, base);
    seeds.offer({count, n, stretch.first});
  }
  for (Int depth = base + 1; depth <= 15; ++depth) seeds = lift_records(seeds, depth);
  const auto counts_by = [&](const Records& marks, Pruning pruning) {
    return scan_stretch(marks, built_in_tables(), base, 15, 4, stretch, pruning).counts();
  };
  const std::vector<Int> truth = counts_by(marks_below(seeds.counts(), side), Pruning::kFilters);
  for (const Pruning pruning : {Pruning::kInOrder, Pruning::kBestFirst}) {
    CHECK(counts_by(marks_below(truth, side), pruning) == truth);
  }
}

TEST_CASE("a screen whose scores leave their limits lets every window through",
          "[math.window_tables]") {
  const WindowTables known = short_tables(3, 4, 40);
  const Records marks = marks_below(known.at(4).most, kMost);
  const auto most_with = [&](Int starts) {
    std::vector<ScreenedBand> bands = plan_screened_bands(marks, known, 3, 4, 4, 0);
    Screen& screen = bands.at(0).screens.at(0);
    screen.slope = 0;
    std::ranges::fill(screen.by_distance, INT32_MAX);
    Records found(kMost, 40);
    scan_bands(bands, 3, {1, starts}, found, found);
    return found.counts().back();
  };
  CHECK(most_with(200) == 0);
  CHECK(most_with(2000) == known.at(4).most.back());
}

TEST_CASE("limits of the screens", "[math.window_tables]") {
  const WindowTables known = short_tables(3, 5, 40);
  const Records marks = marks_below(known.at(5).least, kLeast);
  CHECK_THROWS_WITH(plan_screened_bands(marks, known, 3, 5, 4, -1), says("filtered length must"));
  CHECK_THROWS_WITH(plan_screened_bands(marks, known, 2, 5, 4), says("lack depth 2"));
  CHECK(plan_screened_bands(marks, known, 3, 5, 4).at(0).screens.empty());
  const auto scan_with = [&](Int Screen::*field, Int value) {
    std::vector<ScreenedBand> bands = plan_screened_bands(marks, known, 3, 5, 4, 0);
    for (Screen& screen : bands.at(0).screens) screen.*field = value;
    Records found(kLeast, 40);
    scan_bands(bands, 3, {1, 100}, found, found);
  };
  for (const auto field : {&Screen::remaining, &Screen::depth, &Screen::weight, &Screen::slope,
                           &Screen::rows, &Screen::nearest}) {
    CHECK_THROWS_AS(scan_with(field, INT64_MIN), InputError);
    CHECK_THROWS_AS(scan_with(field, INT64_MAX), InputError);
  }
}

TEST_CASE("a filter that cannot score a chunk safely raises every alarm", "[math.window_tables]") {
  std::vector<Place> places(200);
  for (Place i = 0; Place & place : places) place = 100 * i++;
  LaneFilter filter(5, kMost, {kMaxSlope, 1000});
  filter.run(places);
  for (const std::uint64_t alarm : filter.alarms()) CHECK(alarm == 31);
  CHECK(filter.alarms().size() == 7);
}

TEST_CASE("the compact form", "[math.window_tables]") {
  const WindowTables tables = short_tables(3, 5, 101);
  const std::string text = compact_text(tables);
  CHECK(parse_compact(text) == tables);
  CHECK(digest(tables) != digest(depths_of(tables, 3, 4)));
  for (const std::string& bad : {text.substr(0, text.size() - 2), text + text, text + "x",
                                 std::string("9 999999999999 0 0\n")}) {
    CHECK_THROWS_AS(parse_compact(bad), InputError);
  }
}

TEST_CASE("the quick forms for the built-in tables are the plain ones", "[math.window_tables]") {
  CHECK(built_in_tables().begin()->first == kMaxPeriodDepth + 1);
  for (const WindowTables& tables :
       {built_in_tables(), deep_part(built_in_tables(), 10), WindowTables{}}) {
    const std::string text = compact_text(tables);
    CHECK(quick_compact_text(tables) == text);
    CHECK(quick_parse_compact(text) == tables);
    CHECK(quick_digest(tables) == digest(tables));
  }
}
