#include "jbound/arith/published.hpp"
#include "known/gather.hpp"
#include "known/given.hpp"
#include "known/inquiry.hpp"
#include "support/given.hpp"

using namespace jbound;

namespace {

constexpr Int kLastRandomK = 30;

/// The bounds on one function, by k.
struct PlainBounds {
  std::vector<Int> lower = std::vector<Int>(kLastRandomK + 1, -kMaxLength);
  std::vector<Int> upper = std::vector<Int>(kLastRandomK + 1, kMaxLength);
};

/// Applies the two rules a step at a time, as often as any chain of them can be long.
std::map<char, PlainBounds> plain_closure(const Facts& facts) {
  std::map<char, PlainBounds> of{{'h', {}}, {'H', {}}};
  const auto lift = [](Int& held, Int value) { held = std::max(held, value); };
  const auto cut = [](Int& held, Int value) { held = std::min(held, value); };
  for (const Fact& fact : facts) {
    if (fact.upper) cut(of[fact.function].upper[fact.k], fact.value);
    if (!fact.upper) lift(of[fact.function].lower[fact.k], fact.value);
  }
  for (Int pass = 0; pass <= kLastRandomK; ++pass) {
    for (Int k = 1; k <= kLastRandomK; ++k) {
      lift(of['H'].lower[k], of['h'].lower[k]);
      cut(of['h'].upper[k], of['H'].upper[k]);
      if (k == kLastRandomK) continue;
      for (auto& [function, bounds] : of) {
        lift(bounds.lower[k + 1], bounds.lower[k] + 2);
        cut(bounds.upper[k], bounds.upper[k + 1] - 2);
      }
    }
  }
  return of;
}

/// Near the truth, and now and then beyond it. Each k has a bound from each side.
Facts random_facts(Draw& draw) {
  const auto source = std::make_shared<const Source>(Source{Origin::kUsersFile, "a file"});
  Facts facts{{'h', false, 1, 2, source}, {'H', true, kLastRandomK, 999, source}};
  for (Int left = draw(0, 40); left > 0; --left) {
    const Int k = draw(1, kLastRandomK);
    const bool any = draw(0, 1) == 1;
    const bool upper = draw(0, 1) == 1;
    const Int truth = any ? published_any(k) : published_h(k);
    const Int value = truth + (upper ? 1 : -1) * draw(-6, 30);
    facts.push_back({any ? 'H' : 'h', upper, k, value, source});
  }
  return facts;
}

GivenPrimes given_of(const std::vector<Int>& primes) {
  return {{primes.begin(), primes.end()}};
}

/// Of the rungs that serve k = first to last, each has a bound that follows on from the one before.
void check_ladder(char function, bool upper, Int first, Int last) {
  const Knowledge none;
  Fact before;
  Int rungs = 0;
  for (Int k = first; k <= last; ++k) {
    for (const Computation& computation : computations_for(none, function, k)) {
      if (computation.upper != upper || computation.k == before.k) continue;
      const Fact fact = compute(computation);
      CAPTURE(function, upper, k);
      CHECK((upper ? k <= fact.k && fact.k <= k + k / 1000 : fact.k <= k));
      CHECK(fact.value - 2 * fact.k >= before.value - 2 * before.k);
      before = fact;
      ++rungs;
    }
  }
  CHECK(rungs > 1);
}

}  // namespace

TEST_CASE("the knowledge is the closure of its facts, or else a contradiction", "[answers.known]") {
  Draw draw;
  Int contradictions = 0;
  for (int round = 0; round < 400; ++round) {
    const Facts facts = random_facts(draw);
    Knowledge knowledge;
    const auto middle = facts.begin() + draw(0, std::ssize(facts));
    knowledge.add({facts.begin(), middle});
    knowledge.add({middle, facts.end()});
    bool is_contradicted = false;
    for (const auto& [function, plain] : plain_closure(facts)) {
      for (Int k = 1; k <= kLastRandomK; ++k) {
        if (plain.lower[k] > plain.upper[k]) {
          is_contradicted = true;
          REQUIRE_THROWS_AS(knowledge.range(function, k), Contradiction);
          continue;
        }
        const Range range = knowledge.range(function, k);
        REQUIRE((range.lower.value == plain.lower[k] && range.upper.value == plain.upper[k]));
      }
    }
    REQUIRE(knowledge.contradiction().has_value() == is_contradicted);
    contradictions += is_contradicted ? 1 : 0;
  }
  CHECK((contradictions > 20 && contradictions < 380));
}

TEST_CASE("one more prime adds 2, and the bounds on g hold, by brute force", "[answers.known]") {
  const Knowledge knowledge = gather({}, {});
  const std::vector<Int> pool{2, 3, 5, 7, 11, 13, 19};
  for (unsigned set = 0; set < 1U << pool.size(); ++set) {
    std::vector<Int> primes;
    for (std::size_t i = 0; i < pool.size(); ++i) {
      if ((set >> i & 1U) != 0) primes.push_back(pool[i]);
    }
    CAPTURE(primes);
    const Int g = brute_g(primes);
    GivenRange range;
    range.look_up(knowledge, {}, given_of(primes));
    CHECK((range.lower.value <= g && g <= range.upper.value));
    if (((set | 1U) & ((set | 1U) + 1)) == 0 && set < 64)
      CHECK(range.lower.value == range.upper.value);
    if (primes.size() < 2) continue;
    const bool is_even = primes[0] == 2;
    if (is_even) CHECK(g == 2 * brute_g({primes.begin() + 1, primes.end()}));
    CHECK(g >= brute_g({primes.begin(), primes.end() - 1}) + (is_even ? 2 : 1));
  }
}

TEST_CASE("M integers hold floor(M / h) survivors, by brute force", "[answers.known]") {
  const std::vector<char> shared = brute_shared({2, 3, 5, 7, 11});
  for (Int m = 1; m <= 100; ++m) {
    const Int fewest = brute_fewest(shared, m);
    CHECK(fewest >= m / published_h(5));
    CHECK((fewest == 0) == (m < published_h(5)));
  }
}

TEST_CASE("a computed bound never falls from one rung to the next", "[answers.known]") {
  if (kSlowBuild) return check_ladder('h', false, 70, 80);
  check_ladder('h', false, 65, 250);
  for (const char function : {'h', 'H'}) check_ladder(function, true, 10'000, 10'011);
}
