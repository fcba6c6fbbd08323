#include "factor/factor.hpp"

#include <sys/times.h>
#include <sys/wait.h>
#include <unistd.h>

#include "factor/short_proof.hpp"
#include "support/given.hpp"

using namespace jbound;

namespace {

BigInt prime_after(const BigInt& n) {
  BigInt p;
  mpz_nextprime(p.get_mpz_t(), n.get_mpz_t());
  return p;
}

BigInt random_bits(Draw& draw, Int bits) {
  BigInt n = 1;
  for (; bits > 1; --bits) n = 2 * n + draw(0, 1);
  return n;
}

BigInt mersenne(Int exponent) {
  return (BigInt(1) << exponent) - 1;
}

bool has_no_child() {
  return waitpid(-1, nullptr, WNOHANG) < 0 && errno == ECHILD;
}

}  // namespace

TEST_CASE("g(N) from its factors equals the definition for every N to 10000", "[answers.factor]") {
  for (Int n = 1; n <= (kSlowBuild ? 300 : 10'000); ++n) {
    Int g = 1;
    for (Int a = 2, last = 1; a <= n + 1; ++a) {
      if (std::gcd(a, n) == 1) g = std::max(g, a - std::exchange(last, a));
    }
    const Factors factors = factor(n, {}, {.work = 0});
    const Bracket bracket = jacobsthal({factors.primes});
    const Run run = run_of(factors.primes, {}, bracket);
    CAPTURE(n);
    REQUIRE((factors.cofactors.empty() && bracket.lower == g && bracket.upper == g));
    REQUIRE((run.length == g - 1 && is_run(n, run.start, g - 1)));
  }
}

TEST_CASE("each prime is found once, or counted in one cofactor", "[answers.factor]") {
  Draw draw;
  Int whole = 0;
  Int partial = 0;
  for (Int round = 0; round < (kSlowBuild ? 10 : 150); ++round) {
    std::set<BigInt> primes;
    std::vector<BigInt> hints{0, -1, 35};
    BigInt n = 1;
    for (Int count = draw(0, 6); count > 0; --count) {
      const BigInt p = *primes.insert(prime_after(random_bits(draw, draw(1, 90)))).first;
      for (Int power = draw(0, 2) > 0 ? 1 : draw(2, 4); power > 0; --power) n *= p;
      if (draw(0, 3) == 0) hints.emplace_back(draw(0, 1) == 0 ? BigInt(-p * p * 7) : n);
    }
    const Factors factors = factor(n, hints, {.work = draw.scaled(50'000'000) * draw(0, 1)});
    CAPTURE(round, n.get_str());
    REQUIRE(std::is_sorted(factors.primes.begin(), factors.primes.end()));
    for (const BigInt& p : factors.primes) REQUIRE(primes.erase(p) == 1);
    for (const Cofactor& cofactor : factors.cofactors) {
      const Int count = Int(std::erase_if(primes, [&](const BigInt& p) {
        return p > kUnknownPrimeFloor && cofactor.value % p == 0;
      }));
      REQUIRE(n % cofactor.value == 0);
      REQUIRE((cofactor.fewest_primes() <= count && count <= cofactor.most_primes()));
    }
    REQUIRE(primes.empty());
    ++(factors.cofactors.empty() ? whole : partial);
  }
  CHECK((whole > 0 && partial > 0));
}

TEST_CASE("curves, hints and roots split what trial division cannot", "[answers.factor]") {
  const BigInt p = mersenne(89);
  const BigInt q = mersenne(107);
  const Effort little{.work = 100'000'000};
  CHECK(factor(p * 1'000'000'007, {}, little).primes == std::vector<BigInt>{1'000'000'007, p});
  CHECK(factor(p * p * p, {}, little).primes == std::vector{p});
  CHECK(factor(p * q, {3 * q}, little).primes == std::vector{p, q});
  for (const Effort& effort : {little, Effort{INT64_MAX, [] { return true; }}}) {
    const Factors hard = factor(6 * p * p * q * q, {}, effort);
    CHECK(hard.primes == std::vector<BigInt>{2, 3});
    CHECK((hard.cofactors.size() == 1 && hard.cofactors[0].value == p * q));
  }
  BigInt many = 1;  // too long to test for primality with this effort
  for (BigInt prime = kUnknownPrimeFloor; digit_count(many) < 1500;)
    many *= prime = prime_after(prime);
  const Factors some = factor(many, {}, little);
  CHECK(some.primes.size() + some.cofactors.size() > 1);
  CHECK_THROWS_AS(factor(0, {}, {}), InputError);
}

TEST_CASE("a prime counts as one only once it is proven", "[answers.factor]") {
  const Effort little{.work = 100'000'000};
  for (const BigInt& p : {mersenne(607), BigInt((BigInt(3) << 534) + 1)}) {
    CHECK(factor(p, {}, little).primes == std::vector{p});
  }
  const Factors open = factor(prime_after(BigInt(1'000'003) * mersenne(700) / 7), {}, little);
  REQUIRE((open.primes.empty() && open.cofactors.size() == 1));
  CHECK(open.cofactors[0].kind == Cofactor::Kind::kProbablePrime);
  CHECK((open.cofactors[0].fewest_primes() == 1 && open.cofactors[0].most_primes() == 35));

  // Strong pseudoprimes to the first 4 and the first 12 prime bases, and one to base 2.
  for (const char* composite : {"-7", "0", "1", "3215031751", "318665857834031151167461"}) {
    CHECK(!is_probable_prime(BigInt(composite)));
  }
  CHECK(!is_probable_prime(mersenne(67)));
  CHECK(is_probable_prime(2));
  CHECK_THROWS_AS(is_probable_prime(mersenne(17'000)), InputError);
}

TEST_CASE("the quadratic sieve splits what the curves cannot", "[answers.factor]") {
  Draw draw;
  for (const auto& sizes : {std::vector<Int>{33, 33}, {55, 55}, {70, 72}, {48, 49, 50}}) {
    std::set<BigInt> primes;
    BigInt n = 1;
    for (const Int bits : sizes) n *= *primes.insert(prime_after(random_bits(draw, bits))).first;
    CHECK(factor(n, {}, {}).primes == std::vector(primes.begin(), primes.end()));
  }
  const BigInt p = prime_after(BigInt(3) << 47);
  const BigInt q = prime_after(BigInt(5) << 47);
  CHECK(factor(p * p * q, {}, {}).primes == std::vector{p, q});
  CHECK(has_no_child());
}

TEST_CASE("a short proof leaves the odd part of n - 1 or n + 1 alone", "[answers.factor]") {
  // That part is a prime of 572 digits, whose proof FLINT needs 20 s of processor time for.
  const BigInt p = (((BigInt(1) << 1900) + 925) << 2471) + 1;
  const auto seconds_used = [] {
    tms used{};
    times(&used);
    return (used.tms_utime + used.tms_cutime) / sysconf(_SC_CLK_TCK);
  };
  const auto before = seconds_used();
  CHECK(factor(p, {}, {.work = 500'000'000}).primes == std::vector{p});
  CHECK((kSlowBuild || seconds_used() - before < 5));
}

TEST_CASE("the short proofs pass all primes of their form, and nothing else", "[answers.factor]") {
  for (Int odd = 1; odd < (kSlowBuild ? 20 : 200); odd += 2) {
    for (Int e = 2; e < 100; ++e) {
      for (const Int sign : {-1, 1}) {
        const BigInt n = (BigInt(odd) << e) + sign;
        CAPTURE(odd, e, sign);
        REQUIRE((e < 12 || suits_short_proof(n)));
        REQUIRE(passes_short_proof(n) == (suits_short_proof(n) && is_probable_prime(n)));
      }
    }
  }
}

TEST_CASE("a long test or proof stops when asked", "[answers.factor]") {
  // Left alone, each would take minutes. The shell test stops the sieve.
  BigInt to_prove;
  mpz_ui_pow_ui(to_prove.get_mpz_t(), 10, 999);
  to_prove += 7;
  const BigInt to_test = mersenne(216'091);
  for (const auto& [n, kind] : {std::pair{to_prove, Cofactor::Kind::kProbablePrime},
                                {to_test, Cofactor::Kind::kUntested}}) {
    bool has_begun = false;
    const auto is_over = [&] { return has_begun = has_begun || !has_no_child(); };
    const Factors factors = factor(n, {}, {INT64_MAX, is_over});
    REQUIRE((factors.primes.empty() && factors.cofactors.size() == 1));
    CHECK((factors.cofactors[0].value == n && factors.cofactors[0].kind == kind));
    CHECK(has_no_child());
  }
}
