#include "general/given_phi.hpp"

#include "jbound/general/given_sieve.hpp"
#include "support/given.hpp"

using namespace jbound;

TEST_CASE("phi for any primes agrees with a whole period", "[math.general]") {
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 20 : 300); ++round) {
    const std::vector<Int> primes = random_primes(draw, 100'000);
    const GivenPhi phi({primes.begin(), primes.end()});
    std::vector<char> shared = brute_shared(primes);
    const Int period = std::ssize(shared);
    const Int m = draw.scaled(3 * period) - 1;
    const Int first = draw(-2 * period, 2 * period);
    CAPTURE(primes, m, first);
    Int count = 0;
    for (Int x = first; x < first + m; ++x) count += 1 - shared[(x + 2 * period) % period];
    CHECK(phi.count(first, m) == count);

    const Int fewest = brute_fewest(shared, m);
    for (char& one : shared) one = static_cast<char>(1 - one);
    const Int most = m - brute_fewest(shared, m);
    CHECK(phi.bound(false, m) == fewest);
    CHECK(phi.bound(true, m) == most);

    // With no scan. The lower bound needs the sieve's table of depth 8.
    const Int error = Int{1} << primes.size();
    const BigInt upper = phi.bound(true, m, 0);
    CHECK((most <= upper && upper <= most + error));
    if (kSlowBuild) continue;
    const BigInt lower = phi.bound(false, m, 0);
    CHECK((fewest - error <= lower && lower <= fewest));
  }
}

TEST_CASE("phi for large primes and long windows holds its true counts", "[math.general]") {
  const BigInt large = (BigInt(1) << 89) - 1;
  const GivenPhi phi({2, 3, 1'000'003, (BigInt(1) << 61) - 1, large});
  Draw draw;
  for (Int round = 0; round < (kSlowBuild ? 2 : 40); ++round) {
    const BigInt m = BigInt(draw(1, INT64_MAX)) << draw(0, 130);
    const BigInt count = phi.count(BigInt(draw(-INT64_MAX / 2, INT64_MAX / 2)) << 70, m);
    const BigInt upper = phi.bound(true, m);
    CHECK((count <= upper && upper <= count + 32));
    if (kSlowBuild) continue;
    const BigInt lower = phi.bound(false, m);
    CHECK((count - 32 <= lower && lower <= count));
  }
  CHECK(GivenPhi({large}).count(large - 3, 7) == 6);
  CHECK(GivenPhi({large}).bound(true, 4 * BigInt(kMaxLength)) == 4 * BigInt(kMaxLength));
  CHECK_THROWS_AS(phi.count(1, -1), InputError);
  CHECK_THROWS_AS(phi.bound(true, -1), InputError);
  CHECK_THROWS_AS(GivenRecursion({}).most(kMaxLength), InputError);
  CHECK_THROWS_AS(GivenRecursion({}).most(-1), InputError);
}
