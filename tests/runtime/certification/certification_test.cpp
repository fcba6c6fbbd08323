#include "certification/proof_size.hpp"
#include "certification/witness.hpp"
#include "support/oracle.hpp"
#include "sweep/question.hpp"

namespace jbound::certificate {
namespace {

TEST_CASE("the estimate of a proof is near its size", "[runtime.certification]") {
  const std::vector<Claim> claims{{{20}, 174},
                                  {{30}, 330},
                                  {{37}, 476},
                                  {{40}, 538, 3, 7},
                                  {{60}, 1200},
                                  {Problem::of('H', 30), 332},
                                  {Problem::of_gap(35, 424), 424}};
  for (const Claim& claim : std::span(claims).first(kSlowBuild ? 1 : claims.size())) {
    const Formula formula(claim);
    TextStream counted;
    REQUIRE_FALSE(write_proof(formula, counted));
    const double ratio = estimate_proof(formula).bytes / static_cast<double>(counted.size());
    CAPTURE(claim.text(), ratio);
    CHECK((0.5 < ratio && ratio < 2));
  }
}

TEST_CASE("the odd n are a small share of a proof about any primes", "[runtime.certification]") {
  if (kSlowBuild) return;
  for (const Int k : {56, 62, 68}) {
    const Problem problem = Problem::of('H', k);
    TextStream counted;
    REQUIRE_FALSE(write_proof(Formula({problem, 999'999, 1, 1, ample_length(problem)}), counted));
    CAPTURE(k);
    CHECK(counted.size() < 5'000'000);
  }
}

TEST_CASE("a false claim's witness is sieved before it is shown", "[runtime.certification]") {
  const Claim claim{{6}, 20};
  const Counterexample found = estimate_proof(Formula(claim)).found.value();
  CHECK_THAT(witness_text(claim, found), says("h(6) >= 22: none of the 21 integers from "));
  CHECK_THROWS_WITH(witness_text({{6}, 22}, found), says("does not show"));
  Counterexample forged = found;
  forged.covering.residues[0] ^= 1;
  CHECK_THROWS_WITH(witness_text(claim, forged), says("does not show"));
  const Problem gap = Problem::of_gap(6, 20);
  CHECK_THROWS_WITH(witness_text({gap, 20}, {gap, found.covering}), says("does not show"));

  const Problem odd{2, Among::kAnyPrimes, Parity::kOdd};
  CHECK(witness_text({Problem::of('H', 2), 2}, {odd, odd.covering({0, 1})}) ==
        "H(2) >= 3: none of the 2 integers from 9 on is coprime to 3*5\n");
}

}  // namespace
}  // namespace jbound::certificate
