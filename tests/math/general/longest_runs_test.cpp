#include "general/longest_runs.hpp"

#include "jbound/arith/congruences.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/covering/longest.hpp"
#include "support/given.hpp"

using namespace jbound;

namespace {

LongestRuns runs_of(const std::vector<Int>& primes, const Effort& effort = {}) {
  const std::vector<BigInt> known(primes.begin(), primes.end());
  return longest_runs(known, jacobsthal({known}).upper, effort);
}

/// Gives each prime in turn every class that holds an open integer, as each must in a longest run.
void add_starts_plainly(std::span<const Int> primes, const std::vector<Int>& open, Int length,
                        std::vector<Multiple>& placed, std::set<BigInt>& starts) {
  Int reach = 0;
  for (const Int p : primes) reach += std::min(ceil_div(length, p), std::ssize(open));
  if (std::ssize(open) > reach) return;
  if (primes.empty()) {
    starts.insert(least_start(placed));
    return;
  }
  std::set<Int> classes;
  for (const Int x : open) classes.insert(x % primes[0]);
  for (const Int residue : classes) {
    std::vector<Int> rest = open;
    std::erase_if(rest, [&](Int x) { return x % primes[0] == residue; });
    placed.push_back({primes[0], residue});
    add_starts_plainly(primes.subspan(1), rest, length, placed, starts);
    placed.pop_back();
  }
}

}  // namespace

TEST_CASE("the longest runs are those of a whole period", "[math.general]") {
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 30 : 300); ++round) {
    const std::vector<Int> primes = random_primes(draw, 300'000);
    if (primes.empty()) continue;
    const std::vector<char> shared = brute_shared(primes);
    const Int period = std::ssize(shared);
    const Int length = brute_g(primes) - 1;
    std::vector<Int> starts;
    for (Int x = 1, run = 0; x <= period; ++x) {
      run = shared[x % period] != 0 ? run + 1 : 0;
      if (run == length) starts.push_back(x - length + 1);
    }
    CAPTURE(primes);
    const LongestRuns runs = runs_of(primes);
    CHECK(runs.count == std::ssize(starts));
    CHECK(runs.least_start == starts.at(0));
  }
}

TEST_CASE("with more primes, the longest runs are those of a plain listing", "[math.general]") {
  const Primes all(30);
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 3 : 40); ++round) {
    std::set<Int> chosen;
    for (const Int count = draw(7, 9); std::ssize(chosen) < count;) {
      chosen.insert(all[draw(1, count + 2)]);
    }
    const std::vector<Int> primes(chosen.begin(), chosen.end());
    std::vector<Int> open(jacobsthal({{primes.begin(), primes.end()}}).upper - 1);
    std::iota(open.begin(), open.end(), 0);
    std::vector<Multiple> placed;
    std::set<BigInt> starts;
    add_starts_plainly(primes, open, std::ssize(open), placed, starts);
    CAPTURE(primes);
    const LongestRuns runs = runs_of(primes);
    CHECK(runs.count == std::ssize(starts));
    CHECK(runs.least_start == *starts.begin());
  }
}

/// The one counts bundles, and the other collects coverings in a set, with other subtrees.
TEST_CASE("no longest run of a primorial is counted twice", "[math.general]") {
  for (Int k = 1; k <= (kSlowBuild ? 21 : 33); ++k) {
    const Primes table(k);
    std::vector<BigInt> primes;
    for (Int i = 1; i <= k; ++i) primes.emplace_back(table[i]);
    const Int n = published_h(k) / 2 - 1;
    CAPTURE(k);
    const LongestRuns runs = longest_runs(primes, published_h(k), {});
    CHECK(runs.count == longest_coverings(k, n).size());
    CHECK(runs.least_start == least_run_start(k, n));
  }
}

TEST_CASE("what the effort does not reach of the longest runs is left out", "[math.general]") {
  const Primes table(50);
  std::vector<Int> large;
  for (Int i = 31; i <= 50; ++i) large.push_back(table[i]);
  CHECK(runs_of(large).count == BigInt::factorial(20));
  CHECK(!runs_of(large).least_start);
  large.resize(7);
  CHECK(runs_of(large).least_start.has_value());
  CHECK(!runs_of(large, {100'000}).least_start);

  const std::vector<Int> small{2, 3, 5, 7, 11, 13, 17, 19, 23, 29};
  CHECK(!runs_of(small, {0}).count);
  CHECK(!runs_of(small, {.is_over = [] { return true; }}).count);
  CHECK_THROWS_AS(longest_runs({3, 5}, 4, {}), InputError);
  CHECK_THROWS_AS(longest_runs({3, 5}, 2, {}), InputError);
}
