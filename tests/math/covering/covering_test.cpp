#include "jbound/arith/published.hpp"
#include "jbound/covering/anneal.hpp"
#include "jbound/covering/class_search.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/covering/exact_plain.hpp"
#include "jbound/windows/count.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

/// The greatest gap between integers coprime to P_k.
Int brute_h(Int k) {
  const Primes primes(k);
  Int widest = 0;
  for (Int a = 3, last = 1, end = primes.primorial(k).get_si() + 1; a <= end; a += 2) {
    if (brute_phi(primes, a - 1, 1, k) == 1) widest = std::max(widest, a - std::exchange(last, a));
  }
  return widest;
}

bool coverable(Int k, Int n) {
  for (Int subtree = 0; subtree < subtree_count(k); ++subtree) {
    if (search_subtree(k, subtree, n)) return true;
  }
  return false;
}

/// By trying every class of p_i .. p_k but that of position -1.
bool brute_cover(const Primes& p, Int i, Int k, const std::vector<Int>& open) {
  if (i > k) return open.empty();
  for (Int residue = 0; residue < p[i] - 1; ++residue) {
    std::vector<Int> left = open;
    std::erase_if(left, [&](Int x) { return x % p[i] == residue; });
    if (brute_cover(p, i + 1, k, left)) return true;
  }
  return false;
}

}  // namespace

TEST_CASE("both searches find h(k), and nothing longer", "[math.covering]") {
  for (Int k = 1; k <= (kSlowBuild ? 22 : 27); ++k) {
    const Int n = (k <= 8 ? brute_h(k) : published_h(k)) / 2;
    CAPTURE(k);
    CHECK(coverable(k, n - 1));
    CHECK(!coverable(k, n));
    if (k > 20) continue;
    CHECK(plain_coverable(Primes(k), k, n - 1));
    CHECK(!plain_coverable(Primes(k), k, n));
  }
}

TEST_CASE("h rises by at least 2, and is at least twice the prime before", "[math.covering]") {
  const Primes primes(kPublishedCount);
  for (Int k = 2, before = brute_h(1); k <= kPublishedCount; ++k) {
    const Int h = k <= 8 ? brute_h(k) : published_h(k);
    CAPTURE(k);
    CHECK(h >= before + 2);
    CHECK(h >= 2 * primes[k - 1]);
    before = h;
  }
}

TEST_CASE("the class search misses nothing that brute force finds", "[math.covering]") {
  const Primes primes(9);
  Draw draw;
  Int solved = 0;
  for (Int round = 0; round < 200; ++round) {
    const Int k = draw(5, 7);
    const Int n = draw(20, 90);
    std::vector<Int> open;
    for (Int x = 0, wanted = draw(3, 10); x < n; ++x) {
      if (draw(1, n) <= wanted) open.push_back(x);
    }
    Residues residues{0, 0};
    const bool found = ClassSearch(primes, k, n).complete(open, residues);
    REQUIRE((found || !brute_cover(primes, 4, k, open)));
    for (Int i = 4; found && i <= k; ++i) {
      std::erase_if(open, [&](Int x) { return x % primes[i] == residues[i - 2]; });
    }
    REQUIRE((!found || open.empty()));
    solved += found ? 1 : 0;
  }
  CHECK((solved > 30 && solved < 170));
}

TEST_CASE("with more than 32 lanes the class search completes a known covering",
          "[math.covering]") {
  for (const Int k : {55, 62, 70}) {
    const Primes primes(k);
    const Covering known = anneal_covering(primes, k, 1, 20'000);
    Residues residues(known.residues.begin(), known.residues.begin() + (k - 35));
    std::vector<Int> open;
    for (Int x = 0; x < known.length; ++x) {
      Int i = 2;
      while (i < k - 33 && x % primes[i] != residues[i - 2]) ++i;
      if (i == k - 33) open.push_back(x);
    }
    REQUIRE(ClassSearch(primes, k, known.length).complete(open, residues));
    CHECK(covered_length(primes, residues) >= known.length);
  }
}

TEST_CASE("an annealed covering starts a run of that length", "[math.covering]") {
  Draw draw;
  for (Int round = 0; round < 60; ++round) {
    const Int k = draw.scaled(300);
    const Primes primes(k);
    const Covering covering = anneal_covering(primes, k, round, draw.scaled(20'000));
    const BigInt start = run_start(primes, covering.residues);
    const Int h = 2 * covering.length + 2;
    CAPTURE(k, h);
    REQUIRE(count_coprime(primes, start - 1, h - 1, k) == 0);
    REQUIRE(count_coprime(primes, start - 2, h + 1, k) == 2);
    REQUIRE((start > 0 && start <= primes.primorial(k)));
    REQUIRE((k > kPublishedCount || h <= published_h(k)));
  }
}
