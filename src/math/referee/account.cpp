#include "jbound/verify/account.hpp"

#include <algorithm>

#include "jbound/verify/referee.hpp"

namespace jbound::referee {
namespace {

const std::set<Case> kWholeSubtree{Case{}};

/// The conditions of a case that come after those of its subtree.
Case conditions_below(const Case& subtree, const Case& within) {
  const auto [unmet, further] = std::ranges::mismatch(subtree, within);
  if (unmet != subtree.end()) throw Rejection("a receipt is for a case of another subtree");
  return {further, within.end()};
}

Int residue_of(Int a, Int modulus) {
  return (a % modulus + modulus) % modulus;
}

/// By offset modulo the product of p_2 .. p_depth: whether it is from `first` to `last`.
std::vector<bool> offsets_in(Int depth, const Arc& arc) {
  const Int period = any_case_count(require_range("the depth", depth, 1, 8));
  require_range("an arc's first offset", arc.first, -kMaxLength, kMaxLength);
  require_range("an arc's last offset", arc.last, arc.first, arc.first + period - 2);
  std::vector<bool> inside(period);
  for (Int a = arc.first; a <= arc.last; ++a) inside[residue_of(a, period)] = true;
  return inside;
}

/// The subtrees that give each of p_2 .. p_depth a class, and whose offset is not in the arc, or is
/// the pivot's.
std::vector<Int> subtrees_outside(const Moduli& moduli, Int depth, const Arc& arc) {
  const std::vector<Int> p = first_primes(depth);
  std::vector<bool> inside = offsets_in(depth, arc);
  inside[residue_of(arc.first, std::ssize(inside))] = false;
  std::vector<Int> outside;
  for (Int a = 0; a < std::ssize(inside); ++a) {
    if (inside[a]) continue;
    Int number = 0;
    Int i = depth;
    for (Int residue = 0; i >= 2 && (residue = residue_of(-a, p[i])) != p[i] - 1; --i) {
      number = number * (moduli.any ? p[i] : p[i] - 1) + residue;
    }
    if (i < 2) outside.push_back(number);  // else position -1 is held, and no subtree has it
  }
  return outside;
}

/// The subtrees that a gap does not need. Read backwards, a covering of 0 .. n-1 that leaves -1 and
/// n open is one again, with the class n - 1 - r for each class r.
std::vector<Int> subtrees_spared_by(Int gap, Int depth) {
  const std::vector<Int> p = first_primes(require_range("the depth", depth, 1, 8));
  const Int n = require_range("a gap", gap, 2, kMaxLength) / 2 - 1;
  std::vector<Int> spared;
  for (Int number = 0, count = first_case_count(depth); number < count; ++number) {
    bool holds_end = false;
    Int mirror = 0;
    for (Int i = 2, digits = number, unit = 1; i <= depth; ++i) {
      const Int residue = digits % (p[i] - 1);
      holds_end = holds_end || (n - residue) % p[i] == 0;
      mirror += unit * residue_of(n - 1 - residue, p[i]);
      digits /= p[i] - 1;
      unit *= p[i] - 1;
    }
    if (holds_end || mirror < number) spared.push_back(number);
  }
  return spared;
}

/// Read backwards, the n positions from the offset a are those from -(a + n - 1).
bool has_each_offset_or_its_mirror(Int depth, const Arc& arc, Int n) {
  const std::vector<bool> inside = offsets_in(depth, arc);
  const Int period = std::ssize(inside);
  for (Int a = 0; a < period; ++a) {
    if (!inside[a] && !inside[residue_of(-(a + n - 1), period)]) return false;
  }
  return true;
}

}  // namespace

Int case_count(const Moduli& moduli, Int depth) {
  return moduli.any ? any_case_count(depth) : first_case_count(depth);
}

Case subtree_case(const Moduli& moduli, Int depth, const std::optional<Arc>& arc, Int subtree) {
  if (!arc || subtree != case_count(moduli, depth)) {
    return (moduli.any ? any_case : first_case)(depth, subtree);
  }
  const std::vector<Int> p = first_primes(depth);
  Case pivot{kAnyStart};
  for (Int i = 2; i <= depth; ++i)
    pivot.push_back({i, residue_of(-(arc->first % p[i]), p[i]), true});
  return pivot;
}

Account::Account(const Moduli& moduli, Int depth) : Account(moduli, depth, std::nullopt) {}

Account::Account(const Moduli& moduli, Int depth, Int length, const OpenCases& begun)
    : Account(moduli, depth, std::nullopt, length, begun) {}

Account::Account(const Moduli& moduli, Int depth, const std::optional<Arc>& arc, Int length,
                 const OpenCases& begun)
    : moduli_(moduli),
      depth_(depth),
      arc_(arc),
      length_(require_range("an account's length", length, 0, kMaxLength)),
      is_closed_(case_count(moduli, depth) + (arc ? 1 : 0)),
      open_subtrees_(subtrees()) {
  if (moduli.gap != 0) {
    if (arc || moduli.any) throw Rejection("a gap has no arc, and no choice of primes");
    for (const Int subtree : subtrees_spared_by(moduli.gap, depth)) set_open(subtree, {});
  } else if (arc) {
    for (const Int subtree : subtrees_outside(moduli, depth, *arc)) set_open(subtree, {});
  }
  for (const auto& [subtree, cases] : begun) {
    require_range("an account's subtree", subtree, 0, subtrees() - 1);
    if (!is_closed_[subtree]) set_open(subtree, cases);
  }
}

void Account::enter(Int subtree, const Receipt& receipt) {
  if (receipt.moduli.gap != moduli_.gap) throw Rejection("a receipt is for another gap");
  if (receipt.moduli != moduli_) throw Rejection("a receipt is for other primes");
  const Case root = subtree_case(moduli_, depth_, arc_, subtree);
  const Case closed = conditions_below(root, receipt.closed);
  std::set<Case> left;
  for (const Case& conditions : receipt.left) left.insert(conditions_below(root, conditions));

  const auto found = split_.find(subtree);
  const bool is_split = found != split_.end();
  if (is_closed_[subtree] || !(is_split ? found->second : kWholeSubtree).contains(closed)) {
    throw Rejection("a case is closed that is not open");
  }
  if (is_split) {
    std::set<Case> others = std::move(split_.extract(found).mapped());
    others.erase(closed);
    others.merge(left);
    left = std::move(others);
  }
  set_open(subtree, std::move(left));
  length_ = std::max(length_, receipt.length);
}

/// For a subtree that is neither closed nor in `split_`.
void Account::set_open(Int subtree, std::set<Case> cases) {
  if (cases.empty()) {
    is_closed_[subtree] = true;
    --open_subtrees_;
  } else if (cases != kWholeSubtree) {
    split_[subtree] = std::move(cases);
  }
}

void conclude(const Account& account, Refuted& refuted) {
  if (account.open_subtrees() > 0) return;
  const std::optional<Arc>& arc = account.arc();
  if (arc && !has_each_offset_or_its_mirror(account.depth(), *arc, account.length())) return;
  Int& least = refuted.try_emplace(account.moduli(), account.length()).first->second;
  least = std::min(least, account.length());
}

bool is_refuted(const Refuted& refuted, const Moduli& moduli, Int length) {
  const auto found = refuted.find(moduli);
  return found != refuted.end() && found->second <= length;
}

bool is_missing(const Refuted& refuted, Int k, Int gap) {
  const auto found = refuted.find({false, require_range("k", k, 1, kMaxK) - 1, gap});
  return gap > 0 && found != refuted.end() && 2 * found->second + 2 == gap;
}

/// An even n has k - 1 odd primes, and two integers for each position. An odd n has k, and one.
bool follows(const Refuted& refuted, bool any_primes, Int k, Int bound) {
  require_range("k", k, 1, kMaxK);
  return bound >= 0 && is_refuted(refuted, {any_primes, k - 1}, bound / 2) &&
         (!any_primes || is_refuted(refuted, {any_primes, k}, bound));
}

}  // namespace jbound::referee
