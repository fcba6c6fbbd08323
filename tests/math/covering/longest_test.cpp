#include "jbound/covering/longest.hpp"

#include "covering/search/listing.hpp"
#include "jbound/arith/published.hpp"
#include "jbound/covering/exact.hpp"
#include "jbound/covering/selection.hpp"
#include "support/oracle.hpp"

using namespace jbound;

namespace {

Int longest_length(Int k) {
  return published_h(k) / 2 - 1;
}

/// Tries every class of each prime in turn, and gives up only where the later primes could not
/// hold so many positions even if they were all open.
void list_plainly(const Primes& primes, const std::vector<Int>& open, Int n, Residues& residues,
                  std::set<Residues>& found) {
  const Int next = std::ssize(residues) + 2;
  Int reach = 0;
  for (Int i = next; i <= primes.count(); ++i) reach += ceil_div(n, primes[i]);
  if (std::ssize(open) > reach) return;
  if (next > primes.count()) {
    found.insert(residues);
    return;
  }
  for (Int residue = 0; residue < primes[next]; ++residue) {
    std::vector<Int> rest = open;
    std::erase_if(rest, [&](Int x) { return x % primes[next] == residue; });
    residues.push_back(residue);
    list_plainly(primes, rest, n, residues, found);
    residues.pop_back();
  }
}

}  // namespace

TEST_CASE("the longest coverings are all listed", "[math.covering]") {
  for (Int k = 1; k <= (kSlowBuild ? 10 : 12); ++k) {
    const Int n = longest_length(k);
    std::vector<Int> open(n);
    std::iota(open.begin(), open.end(), 0);
    Residues residues;
    std::set<Residues> plain;
    list_plainly(Primes(k), open, n, residues, plain);
    CAPTURE(k);
    CHECK(longest_coverings(k, n) == plain);
  }
}

TEST_CASE("the least start is the first in a period", "[math.covering]") {
  for (Int k = 1; k <= kDeepestPeriod; ++k) {
    const Primes primes(k);
    Int start = 2;
    while (brute_phi(primes, start - 1, published_h(k) - 1, k) > 0) ++start;
    CHECK(least_run_start(k, longest_length(k)) == start);
  }
}

TEST_CASE("the least starts are those of OEIS A049300", "[math.covering]") {
  for (Int k = 1;
       const char* term :
       {"2", "2", "2", "2", "114", "9440", "217128", "60044", "20332472", "417086648",
        "74959204292", "187219155594", "79622514581574", "14478292443584", "6002108856728918",
        "12288083384384462", "5814429911995661690", "14719192159220252523420"}) {
    CHECK(least_run_start(k, longest_length(k)).get_str() == term);
    ++k;
  }
}

/// From k = 20 on the list is made by subtrees, and half of them by their mirror images.
TEST_CASE("no subtree has a longest covering that the list lacks", "[math.covering]") {
  for (const Int k : {20, 22, 26, 29, 30}) {
    const Int n = longest_length(k);
    std::vector<double> shares;
    const auto listed = longest_coverings(k, n, [&](double share) { shares.push_back(share); });
    CHECK((std::ranges::is_sorted(shares) && shares.back() == 1));
    Int met = 0;
    for (Int subtree = 0; subtree < subtree_count(k); ++subtree) {
      const std::optional<Covering> covering = search_subtree(k, subtree, n);
      if (covering) CHECK(listed.contains(covering->residues));
      met += covering ? 1 : 0;
    }
    CHECK(met > 0);
  }
}

TEST_CASE("the bundles hold each covering once, however the search is cut up", "[math.covering]") {
  for (const Int k : {16, 19, 21}) {
    const Int n = longest_length(k);
    for (const auto& [subtrees, slice] : {std::pair<Int, Int>{1, 1}, {8, 100'000}, {480, 1}}) {
      BigInt count = 0;
      const auto take = [&](const Bundle& one) { count += BigInt::factorial(one.open.size()); };
      const auto always = [](Int, double) { return true; };
      CHECK(list_longest(Primes(k), pool_to(k, k - 1), n, {subtrees, take, always, slice}));
      CHECK(count == longest_coverings(k, n).size());
    }
  }
}

TEST_CASE("the listing refuses what is outside its limits", "[math.covering]") {
  CHECK_THROWS_WITH(longest_coverings(10, longest_length(10) + 1), says("not the length"));
  CHECK_THROWS_WITH(longest_coverings(10, 5), says("not the length"));
  CHECK_THROWS_AS(longest_coverings(0, 0), InputError);
  CHECK_THROWS_AS(longest_coverings(kMaxExactK + 1, 0), InputError);
  CHECK_THROWS_AS(least_run_start(5, -1), InputError);
  CHECK_THROWS_AS(least_run_start(5, kMaxSubtreeLength + 1), InputError);
}
