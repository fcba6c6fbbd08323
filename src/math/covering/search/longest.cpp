#include "jbound/covering/longest.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "listing.hpp"
#include "subtrees.hpp"

namespace jbound {
namespace {

[[noreturn]] void refuse_length(Int k, Int n) {
  throw InputError(fmt::format("{} is not the length of a longest covering for k = {}", n, k));
}

void add_coverings(const Primes& primes, Int n, Bundle bundle, std::set<Residues>& found) {
  Residues common(primes.count() - 1, kLeftOut);
  for (const Choice& choice : bundle.classes) common[choice.index - 2] = choice.residue;
  do {
    Residues whole = common;
    auto position = bundle.open.begin();
    for (Int i = 2; i <= primes.count(); ++i) {
      if (whole[i - 2] == kLeftOut) whole[i - 2] = *position++ % primes[i];
    }
    if (run_around(primes, whole, 0).length != n) refuse_length(primes.count(), n);
    found.insert(std::move(whole));
  } while (std::next_permutation(bundle.open.begin(), bundle.open.end()));
}

}  // namespace

std::set<Residues> longest_coverings(Int k, Int n, const ShareListener& listener) {
  const Int subtrees = Subtrees({k}, Subtrees::usual_depth({k})).count();
  const Primes primes(k);
  std::set<Residues> found;
  const auto take = [&](Bundle bundle) { add_coverings(primes, n, std::move(bundle), found); };
  const auto goes_on = [&](Int, double share) {
    if (listener) listener(share);
    return true;
  };
  list_longest(primes, pool_to(k, k - 1), require_range("the length", n, 0, kMaxSubtreeLength),
               {subtrees, take, goes_on});
  if (found.empty()) refuse_length(k, n);
  return found;
}

BigInt least_run_start(Int k, Int n, const ShareListener& listener) {
  const std::set<Residues> coverings = longest_coverings(k, n, listener);
  const Primes primes(k);
  BigInt least = run_start(primes, *coverings.begin());
  for (const Residues& residues : coverings) least = std::min(least, run_start(primes, residues));
  return least;
}

}  // namespace jbound
