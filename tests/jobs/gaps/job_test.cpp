#include "gaps/job.hpp"

#include "common/joined_findings.hpp"
#include "jbound/verify/referee.hpp"
#include "support/jobs.hpp"

using namespace jbound;

namespace {

/// In pieces of a few rounds.
Document gaps_of(const GapsParameters& parameters, int ranks, Int patience,
                 const Document& from = {}) {
  const Planner planner = [&](const Document& document) {
    return gaps_plan(parameters, document, 60'000);
  };
  return run_shuffled(from, ranks, patience, planner, sweep_worker());
}

/// From a sieve of the odd integers 1 to P_k + 1.
std::vector<Int> scanned_gaps(Int k) {
  const Primes primes(k);
  Int odd_period = 1;
  for (Int i = 2; i <= k; ++i) odd_period *= primes[i];
  std::vector<char> is_held(odd_period + 1);  // x stands for 2x + 1
  for (Int i = 2; i <= k; ++i) {
    for (Int p = primes[i], x = p / 2; x <= odd_period; x += p) is_held[x] = 1;
  }
  std::array<bool, 32> occurs{};
  for (Int last = 0, x = 1; x <= odd_period; ++x) {
    if (is_held[x] == 0) occurs.at(x - std::exchange(last, x)) = true;
  }
  std::vector<Int> gaps;
  for (Int half = 1; half < std::ssize(occurs); ++half) {
    if (occurs.at(half)) gaps.push_back(2 * half);
  }
  return gaps;
}

Record gap_witnesses(const Document& document) {
  return document.dataset("gap_table/witness_residues");
}

}  // namespace

TEST_CASE("the gaps are those of a whole period, and each has its pair", "[jobs.gaps]") {
  const Int last = kSlowBuild ? 7 : 9;
  const GapTable table = GapTable::read(gaps_of({{.samples = {.kmax = last}}}, 1, 100'000));
  const Primes primes(last);
  for (Int k = 1; k <= last; ++k) {
    CAPTURE(k);
    REQUIRE(table.rows.at(k).occurring() == scanned_gaps(k));
    for (const Int gap : table.rows.at(k).occurring()) {
      const Int left = left_end(gap, table.witnesses.at(gap), k).get_si();
      REQUIRE(brute_phi(primes, left - 1, gap + 1, k) == 2);
      REQUIRE(brute_phi(primes, left, gap - 1, k) == 0);
    }
  }
}

TEST_CASE("the referee's gcds take just the consecutive pairs", "[jobs.gaps]") {
  const Primes primes(5);
  for (Int left = -30; left < 130; ++left) {
    for (Int gap = 0; gap <= 14; ++gap) {
      const bool is_pair = gap > 0 && brute_phi(primes, left, gap - 1, 4) == 0 &&
                           brute_phi(primes, left - 1, gap + 1, 5) == 2;
      REQUIRE(referee::are_consecutive_coprimes(left, left + gap, 4, 5) == is_pair);
    }
  }
  CHECK_THROWS_WITH(referee::are_consecutive_coprimes(1, 3, 2, 1), says("the first k"));
  CHECK_THROWS_WITH(referee::are_consecutive_coprimes(1, 3, 1, 1001), says("the last k"));
}

TEST_CASE("the gaps and their witnesses do not depend on the schedule or restarts", "[jobs.gaps]") {
  GapsParameters parameters{{.samples = {.kmin = 11, .kmax = kSlowBuild ? 14 : 21}}};
  const Document unchecked = gaps_of(parameters, 1, 100'000);
  CHECK((settled_datasets(gaps_of(parameters, 7, 1)) == settled_datasets(unchecked)));
  parameters.checked = true;
  const Document checked = gaps_of(parameters, 1, 100'000);
  CHECK(checked.dataset("exact/checked") == checked.dataset("exact/k"));
  CHECK(gap_witnesses(checked) == gap_witnesses(unchecked));
  CHECK((settled_datasets(gaps_of(parameters, 30, 9)) == settled_datasets(checked)));
  CHECK((settled_datasets(gaps_of(parameters, 3, 2, unchecked)) == settled_datasets(checked)));
}

TEST_CASE("parts that each find a covering merge to the witness of an undivided run",
          "[jobs.gaps]") {
  GapsParameters parameters{
      {.samples = {.kmin = 20, .kmax = kSlowBuild ? 20 : 22}, .checked = true}};
  // With these marks no run scouts for the long gaps, so its full sweeps must find them.
  for (const Int k : parameters.samples.ks()) {
    for (Int gap = 150; gap < 200; gap += 2) parameters.given_gaps[Problem::of_gap(k, gap)];
  }
  const auto divided = [&](const Document& document) {
    return std::unique_ptr<DividedPlan>(
        static_cast<DividedPlan*>(gaps_plan(parameters, document, 60'000).release()));
  };
  const Document whole = gaps_of(parameters, 1, 100'000);
  const std::unique_ptr<DividedPlan> judge = divided({});
  JoinedFindings joined;
  Document merged;
  for (const Int index : {2, 3, 1}) {
    parameters.part = {index, 3};
    joined.add({{"part", parameters.part}, divided(gaps_of(parameters, 4, 30))->offer()}, *judge);
    parameters.part = {};
    joined.result(*judge).findings.save(merged);
    CHECK(divided(merged)->holes().empty() == (index == 1));
  }
  merged.datasets.erase("state/part_counts");
  CHECK((settled_datasets(gaps_of(parameters, 2, 5, merged)) == settled_datasets(whole)));
}
