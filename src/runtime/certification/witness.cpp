#include "witness.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "jbound/arith/congruences.hpp"
#include "sweep/checked_search.hpp"

namespace jbound::certificate {
namespace {

/// For an odd n the positions are consecutive integers.
BigInt start_for_odd(const Selection& selection) {
  std::vector<Multiple> multiples;
  multiples.reserve(selection.primes.size());
  for (auto residue = selection.residues.begin(); const Int p : selection.primes) {
    multiples.push_back({p, *residue++});
  }
  return least_start(multiples);
}

}  // namespace

std::string witness_text(const Claim& claim, const Counterexample& found) {
  const auto& [problem, covering] = found;
  const Int run = problem.value_of(covering.length) - 1;
  if ((problem.gap == 0 && run < claim.value) ||
      !is_covered(problem, covering.residues, covering.length)) {
    throw referee::Rejection("a covering does not show that the claim is false");
  }
  Selection selection = problem.selection(covering.residues);
  const bool is_odd = problem.parity == Parity::kOdd;
  const BigInt start = is_odd ? start_for_odd(selection) : start_of(selection);
  if (!is_odd) selection.primes.insert(selection.primes.begin(), 2);
  const std::string modulus = problem.has_choice()
                                  ? fmt::format("{}", fmt::join(selection.primes, "*"))
                                  : fmt::format("{}#", selection.primes.back());
  if (problem.gap > 0) {
    return fmt::format(
        "{0} is a gap at k = {1}: {2} and that plus {0} are coprime to {3}, and none between them "
        "is\n",
        problem.gap, problem.k, BigInt(start - 1).get_str(), modulus);
  }
  return fmt::format("{}({}) >= {}: none of the {} integers from {} on is coprime to {}\n",
                     problem.function(), problem.k, run + 1, run, start.get_str(), modulus);
}

}  // namespace jbound::certificate
