#include "jbound/covering/exact.hpp"

#include <algorithm>
#include <numeric>

#include "jbound/covering/class_search.hpp"

namespace jbound {
namespace {

constexpr Int kEnumerated = 6;  // the class search starts no earlier than p_7 = 17

/// The subtrees fix p_2 .. p_depth. Stored checkpoints number them, so this must not change. The
/// class search is sharper than enumeration, so they are no deeper than a cluster needs.
Int subtree_depth(Int k) {
  if (k < 20) return 1;
  if (k < 42) return k < 30 ? 4 : 5;
  return k < 60 ? 6 : 7;
}

/// The most open positions that p_i .. p_k could hold, each with its best class.
Int reach_of(const Primes& p, const std::vector<Int>& open, Int i, Int k) {
  Int reach = 0;
  for (; i <= k; ++i) {
    std::vector<Int> sizes(p[i]);
    for (const Int x : open) ++sizes[x - p.floor_div(x, i) * p[i]];
    reach += std::ranges::max(sizes);
  }
  return reach;
}

/// Tries every class of the next primes while that pays, then hands over to the class search.
bool enumerate(ClassSearch& search, const Primes& p, const std::vector<Int>& open, Int k,
               Residues& residues) {
  const Int i = std::ssize(residues) + 2;
  if (!ClassSearch::can_take(std::ssize(open), k + 1 - i)) {
    if (reach_of(p, open, i, k) < std::ssize(open)) return false;  // as it is for i > k
  } else if (i > std::min(k, kEnumerated)) {
    return search.complete(open, residues);
  }
  for (Int residue = 0; residue < p[i] - 1; ++residue) {  // p - 1 would cover position -1
    std::vector<Int> left = open;
    std::erase_if(left, [&](Int x) { return x % p[i] == residue; });
    residues.push_back(residue);
    if (enumerate(search, p, left, k, residues)) return true;
    residues.pop_back();
  }
  return false;
}

}  // namespace

Int subtree_count(Int k) {
  const Int depth = subtree_depth(require_range("k", k, 1, kMaxExactK));
  return Primes(depth).totient(depth).get_si();
}

std::optional<Covering> search_subtree(Int k, Int subtree, Int n) {
  require_range("the subtree", subtree, 0, subtree_count(k) - 1);
  require_range("the length", n, 0, 1000);
  const Primes p(k);
  Residues residues;
  std::vector<Int> open(n);
  std::iota(open.begin(), open.end(), 0);
  for (Int i = 2; i <= subtree_depth(k); subtree /= p[i++] - 1) {
    residues.push_back(subtree % (p[i] - 1));
    std::erase_if(open, [&](Int x) { return x % p[i] == residues.back(); });
  }
  ClassSearch search(p, k, n);
  if (!enumerate(search, p, open, k, residues)) return std::nullopt;
  const Int length = covered_length(p, residues);
  if (length < n) throw std::logic_error("the search returned no covering");
  return Covering{length, residues};
}

std::optional<Covering> longest_in_subtree(Int k, Int subtree, Int n) {
  std::optional<Covering> best;
  while (const auto found = search_subtree(k, subtree, best ? best->length + 1 : n)) best = found;
  if (!best) return best;
  const std::optional<Covering> standard = search_subtree(k, subtree, best->length);
  return standard ? standard : best;
}

}  // namespace jbound
