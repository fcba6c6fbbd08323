// A subtree decided by ClassSearch, with no weights: an oracle for the weighted search, and the
// baseline of its benchmark.
#pragma once

#include <algorithm>
#include <numeric>

#include "jbound/covering/class_search.hpp"
#include "jbound/covering/exact.hpp"

namespace jbound::unweighted {

inline constexpr Int kEnumerated = 6;  // the class search starts no earlier than p_7 = 17

/// The most open positions that p_i .. p_k could hold, each with its best class.
inline Int reach_of(const Primes& p, const std::vector<Int>& open, Int i, Int k) {
  Int reach = 0;
  for (; i <= k; ++i) {
    std::vector<Int> sizes(p[i]);
    for (const Int x : open) ++sizes[x - p.floor_div(x, i) * p[i]];
    reach += std::ranges::max(sizes);
  }
  return reach;
}

/// Tries every class of the next primes while that pays, then hands over to the class search.
inline bool enumerate(ClassSearch& search, const Primes& p, const std::vector<Int>& open, Int k,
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

/// Whether search_subtree(k, subtree, n) should find a covering.
inline bool coverable(Int k, Int subtree, Int n) {
  const Primes p(k);
  Residues residues;
  std::vector<Int> open(n);
  std::iota(open.begin(), open.end(), 0);
  for (Int i = 2; i <= subtree_depth(k); subtree /= p[i++] - 1) {
    residues.push_back(subtree % (p[i] - 1));
    std::erase_if(open, [&](Int x) { return x % p[i] == residues.back(); });
  }
  ClassSearch search(p, k, n);
  return enumerate(search, p, open, k, residues);
}

}  // namespace jbound::unweighted
