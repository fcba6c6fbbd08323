#include "formula.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace jbound::certificate {
namespace {

/// So that the parts are of about one size.
constexpr Int kCasesPerPart = 8;

/// Lists the ways to settle the first primes as a dictionary would, and deals them out in turn.
void divide(Block& block, const Claim& claim) {
  std::vector<std::vector<Path>> choices;
  Int count = 1;
  while (count < kCasesPerPart * claim.parts && block.case_depth < block.greatest_depth()) {
    count *= std::ssize(choices.emplace_back(block.choices(++block.case_depth)));
  }
  if (count < claim.parts) {
    throw InputError(fmt::format("{} has too few cases for {} parts; it can have {} at most",
                                 claim.text(), claim.parts, count));
  }
  block.cases.clear();
  for (Int number = claim.part - 1; number < count; number += claim.parts) {
    Path& path = block.cases.emplace_back(Case{fmt::format("case{}", number + 1)}).path;
    for (Int unit = count; const std::vector<Path>& of_prime : choices) {
      unit /= std::ssize(of_prime);
      const Path& choice = of_prime[number / unit % std::ssize(of_prime)];
      path.insert(path.end(), choice.begin(), choice.end());
    }
  }
}

}  // namespace

std::string Claim::text() const {
  if (problem.gap > 0) return fmt::format("{} is no gap at k = {}", value, problem.k);
  return fmt::format("{}({}) <= {}", problem.function(), problem.k, value);
}

Block::Block(const Problem& of, Int length, Int first)
    : problem(of),
      n(require_range("the length", length, 0, kMaxSearchLength)),
      primes(of.primes(n)),
      last_index(of.has_choice() ? std::max<Int>(1, primes_below(n)) : of.k),
      first_id(first) {}

std::vector<Path> Block::choices(Int index) const {
  const Int p = primes[index];
  const std::vector<Int> ends = problem.open_ends();
  std::vector<Path> all;
  Path none;
  for (Int residue = 0; residue < p; ++residue) {
    const auto is_held = [&](Int end) { return Problem::class_of(end, p) == residue; };
    if (std::ranges::any_of(ends, is_held)) continue;
    all.push_back({{index, residue}});
    none.push_back({index, residue, true});
  }
  if (problem.has_choice()) all.push_back(none);
  return all;
}

std::string_view Block::guard() const {
  if (!problem.has_choice()) return "";
  return problem.parity == Parity::kOdd ? "odd" : "even";
}

Int Block::last_id() const {
  const Int of_cases = is_divided() ? std::ssize(cases) + 1 : 0;
  return position_id(n - 1) + std::ssize(problem.open_ends()) + of_cases;
}

Formula::Formula(const Claim& of) : claim(of) {
  const Problem& problem = claim.problem;
  const auto length_for = [&](const Problem& one) {
    if (one.gap > 0) return one.length_of(one.gap);
    return std::min(one.length_to_refute(claim.value), claim.longest);
  };
  Block& first = blocks.emplace_back(problem, length_for(problem), 1);
  if (claim.parts > 1) divide(first, claim);
  if (const auto odd = problem.sequel()) {
    blocks.emplace_back(*odd, length_for(*odd), first.last_id() + 1);
  }
}

}  // namespace jbound::certificate
