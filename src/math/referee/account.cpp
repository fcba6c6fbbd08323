#include "jbound/verify/account.hpp"

#include <algorithm>

namespace jbound::referee {
namespace {

const std::set<Case> kWholeSubtree{Case{}};

/// The conditions of a case that come after those of its subtree.
Case conditions_below(const Case& subtree, const Case& within) {
  const auto [unmet, further] = std::ranges::mismatch(subtree, within);
  if (unmet != subtree.end()) throw Rejection("a receipt is for a case of another subtree");
  return {further, within.end()};
}

}  // namespace

Int case_count(const Moduli& moduli, Int depth) {
  return moduli.any ? any_case_count(depth) : first_case_count(depth);
}

Account::Account(const Moduli& moduli, Int depth)
    : moduli_(moduli),
      depth_(depth),
      is_closed_(case_count(moduli, depth)),
      open_subtrees_(subtrees()) {}

Account::Account(const Moduli& moduli, Int depth, Int length, const OpenCases& begun)
    : Account(moduli, depth) {
  length_ = require_range("an account's length", length, 0, kMaxLength);
  for (const auto& [subtree, cases] : begun) {
    set_open(require_range("an account's subtree", subtree, 0, subtrees() - 1), cases);
  }
}

void Account::enter(Int subtree, const Receipt& receipt) {
  if (receipt.moduli != moduli_) throw Rejection("a receipt is for other primes");
  const Case root = (moduli_.any ? any_case : first_case)(depth_, subtree);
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
  Int& least = refuted.try_emplace(account.moduli(), account.length()).first->second;
  least = std::min(least, account.length());
}

bool is_refuted(const Refuted& refuted, const Moduli& moduli, Int length) {
  const auto found = refuted.find(moduli);
  return found != refuted.end() && found->second <= length;
}

/// An even n has k - 1 odd primes, and two integers for each position. An odd n has k, and one.
bool follows(const Refuted& refuted, bool any_primes, Int k, Int bound) {
  require_range("k", k, 1, kMaxK);
  return bound >= 0 && is_refuted(refuted, {any_primes, k - 1}, bound / 2) &&
         (!any_primes || is_refuted(refuted, {any_primes, k}, bound));
}

}  // namespace jbound::referee
