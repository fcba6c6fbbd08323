#include <map>

#include "covering/anneal/annealer.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/covering/anneal.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/covering/partial_covering.hpp"
#include "jbound/covering/pool.hpp"
#include "jbound/covering/sparse_window.hpp"
#include "jbound/windows/count.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// The positions below n that no class holds, if p_skipped lets go of its own.
std::vector<Int> left_open(const Primes& primes, const Residues& classes, Int n, Int skipped = 0) {
  Path taken;
  for (Int i = 2; const Int residue : classes) {
    if (i != skipped && residue >= 0) taken.push_back({i, residue});
    ++i;
  }
  return open_positions(primes, n, taken);
}

/// What choose() is to draw. Each class within three of the best has its share of the chance, the
/// present class first among its equals. Holding one position means staying spare.
Int plain_choice(const Primes& primes, const PartialCovering& state, Int i, Odds odds,
                 std::uint64_t chance) {
  const std::vector<Int> open = left_open(primes, state.classes(), state.length(), i);
  std::vector<Int> sizes(primes[i]);
  for (const Int x : open) ++sizes[x % primes[i]];
  const Int most = std::ranges::max(sizes);
  if (most < 2) return -1;

  std::vector<std::pair<Int, Int>> shares;  // weight and class
  Int total = 0;
  for (Int size = most, weight = 1 << 28; size > std::max<Int>(0, most - 4); --size) {
    std::vector<Int> equals(size == 1 ? open.size() : 0, -1);
    for (Int r = 0; r < primes[i] && size > 1; ++r) {
      if (sizes[r] == size)
        equals.insert(r == state.class_of(i) ? equals.begin() : equals.end(), r);
    }
    for (const Int r : equals) shares.emplace_back(weight, r);
    total += weight * std::ssize(equals);
    weight = weight * odds / kEvenOdds;
  }
  auto left = static_cast<Int>((WideInt{chance} * total) >> 64);
  return std::ranges::find_if(shares, [&](const auto& share) { return (left -= share.first) < 0; })
      ->second;
}

void check_count(const Primes& primes, Int m, const SparseWindow& window) {
  const BigInt offset = run_start(primes, window.residues);
  const Int k = std::ssize(window.residues) + 1;
  REQUIRE(count_coprime(primes, offset - 1, m, k) == window.count);
  REQUIRE(residues_at(primes, k, offset - 3 * primes.primorial(k)) == window.residues);
}

}  // namespace

TEST_CASE("each way of counting draws the class that the plain way draws", "[math.covering]") {
  const Primes primes(400);
  Draw draw;
  PartialCovering::Random random(1);
  // Few open positions are listed; many are added up in rows, of bytes or with carries.
  for (const auto& [k, n] : {std::pair{5, 9}, {30, 150}, {300, 4000}, {40, 3000}, {6, 20'000}}) {
    PartialCovering state(primes, k, n);
    for (Int round = 0; round < 5 * k + 50; ++round) {
      if (draw(0, 30) == 0) state.resize(draw(n / 2, n));
      if (draw(0, 60) == 0) state.reset(draw(n / 2, n), state.classes());
      const Int i = round % (k - 1) + 2;
      const Odds odds = draw.scaled(2 * kEvenOdds - 1);
      const Int wanted = plain_choice(primes, state, i, odds, PartialCovering::Random(random)());
      state.choose(i, odds, random);
      CAPTURE(k, n, round);
      REQUIRE(state.class_of(i) == wanted);
      REQUIRE(state.open() == std::ssize(left_open(primes, state.classes(), state.length())));
      REQUIRE(state.deficit() == state.open() - std::ranges::count(state.classes(), -1));
    }
  }
}

TEST_CASE("a draw is right however many have gone before it", "[math.covering]") {
  const Primes primes(30);
  PartialCovering::Random random(2);
  PartialCovering state(primes, 30, 160);
  for (Int round = 0; round < 200'000; ++round) {  // its 16-bit marks run out several times
    const Int i = 30 - round % 29;
    const std::uint64_t chance = round % 97 == 0 ? PartialCovering::Random(random)() : 0;
    const Int wanted = chance == 0 ? 0 : plain_choice(primes, state, i, kEvenOdds / 50, chance);
    state.choose(i, kEvenOdds / 50, random);
    if (chance != 0) REQUIRE(state.class_of(i) == wanted);
  }
}

TEST_CASE("the holdings of subtrees are those of their paths", "[math.covering]") {
  const Primes primes(5);
  for (const Int n : {1, 63, 64, 200}) {
    for (Int subtree = 0; const Int held : subtree_holdings(5, n)) {
      REQUIRE(n - held ==
              std::ssize(open_positions(primes, n, subtree_path(primes, 5, subtree++))));
    }
  }
}

TEST_CASE("the first four attempts of cover reach h(k) for small k", "[math.covering]") {
  const Primes primes(kPublishedCount);
  for (const Int k : {2, 3, 5, 13, 18, kSlowBuild ? 7 : 31}) {
    Int longest = 0;
    for (Int attempt = 0; attempt < 4; ++attempt) {
      const Covering covering = cover_attempt(primes, k, k, attempt);
      REQUIRE(covered_length(primes, covering.residues) == covering.length);
      longest = std::max(longest, covering.length);
    }
    CHECK(2 * longest + 2 == published_h(k));
  }
}

TEST_CASE("a sparse window has its count, and for few primes it is the sparsest",
          "[math.covering]") {
  const Primes primes(300);
  Draw draw;
  for (Int k = 1; k <= 6; ++k) {
    const PlainWindows windows(k);
    for (Int round = 0; round < 8; ++round) {
      const Int m = draw.scaled(3000);
      const Int least = windows.extremes(m).least;
      const SparseWindow window = window_attempt(primes, {m, k, round, least}, round);
      CAPTURE(m, k);
      check_count(primes, m, window);
      REQUIRE(window.count == least);
    }
  }
  for (Int round = 0; round < 30; ++round) {
    const Int k = draw.scaled(300);
    const Int m = draw.scaled(20'000);
    const SparseWindow from = window_of(primes, m, residues_at(primes, k, 2 * draw(0, INT32_MAX)));
    check_count(primes, m, from);
    const Int enough = k > 20 ? from.count * 99 / 100 : from.count;
    const SparseWindow window = window_attempt(primes, {m, k, 0, enough, from.residues}, round);
    check_count(primes, m, window);
    REQUIRE(window.count <= enough);
  }
}

TEST_CASE("each pattern wins where the manual says", "[math.covering]") {
  using annealing::Pattern;
  struct Fewest final : annealing::Goal {
    Int note(PartialCovering& state) override { return state.deficit(); }
    [[nodiscard]] annealing::Target target() const override { return {}; }
  } goal;
  const Primes primes(130);
  for (const auto& [n, k, winner] : {std::tuple{9431, 130, Pattern::kIntegers},
                                     {15'000, 50, Pattern::kQuarter},
                                     {28'000, 25, Pattern::kOdd}}) {
    std::map<Pattern, Int> open;
    for (const Pattern pattern :
         {Pattern::kFree, Pattern::kIntegers, Pattern::kQuarter, Pattern::kOdd}) {
      annealing::Annealer annealer(primes, k, n, 1, goal);
      annealer.race(kSlowBuild ? 10'000'000 : 50'000'000, std::array{pattern});
      open[pattern] = annealer.state.deficit();
    }
    CAPTURE(n, k, open[Pattern::kFree], open[Pattern::kIntegers], open[Pattern::kQuarter],
            open[Pattern::kOdd]);
    for (const auto& [pattern, count] : open) CHECK((pattern == winner || count > open[winner]));
  }
}

TEST_CASE("a moment's annealing does better than the published count", "[math.covering]") {
  CHECK(window_attempt(Primes(130), {18'863, 130, 1, 1020}, 0).count <= 1020);  // against 1039
}
