// The referee's account of a whole proof. A Refutation checks one piece of a search, and gives a
// receipt for it. The account begins with every subtree open, and only a receipt can close a case.
// So a master that loses a piece, counts one twice or stops early is left without a proof.
// docs/methods/weighted-search.md#the-account says what that proves.
#pragma once

#include <map>
#include <set>

#include "jbound/verify/refutation.hpp"

namespace jbound::referee {

/// first_case_count() or any_case_count(), as the moduli need.
Int case_count(const Moduli& moduli, Int depth);

/// Half of the subtrees, which stand for their mirror images too. Where p_2 .. p_depth all have a
/// class, they hold the x for which a + x shares a factor with their product, for some *offset* a.
/// Of such subtrees only those with first < a <= last need a search. One more, the *pivot*, has the
/// offset `first` and any start, and comes after the others in number.
/// docs/methods/weighted-search.md#reflection has the proof.
struct Arc {
  Int first = 0;
  Int last = 0;

  bool operator==(const Arc&) const = default;
};

/// The case of a subtree, or with the number case_count() that of the arc's pivot.
Case subtree_case(const Moduli& moduli, Int depth, const std::optional<Arc>& arc, Int subtree);

/// The cases of one search that no receipt has closed yet.
class Account {
 public:
  /// By the number of a subtree: the further conditions of each open case in it.
  using OpenCases = std::map<Int, std::set<Case>>;

  /// Every subtree of that depth is open, with the numbers of first_case() or any_case(). For a
  /// gap, all but those that hold its far end, or come after their mirror images.
  Account(const Moduli& moduli, Int depth);

  /// As an earlier account stood; nothing checks that it did. The subtrees in `begun` have those
  /// cases open, which are none if it is closed. `length` is its length().
  Account(const Moduli& moduli, Int depth, Int length, const OpenCases& begun);

  /// The same, but with an arc the subtrees outside it are closed from the start. For a depth up to
  /// 8, and an arc that has fewer offsets than the product of those primes.
  Account(const Moduli& moduli, Int depth, const std::optional<Arc>& arc, Int length = 0,
          const OpenCases& begun = {});

  /// Closes the receipt's case, and opens those that it leaves. Throws Rejection unless that case
  /// is open in this subtree, and is about the same primes.
  void enter(Int subtree, const Receipt& receipt);

  /// Makes each split subtree whole again, and so forgets the receipts from within it.
  void reopen() { split_.clear(); }

  [[nodiscard]] const Moduli& moduli() const { return moduli_; }
  [[nodiscard]] Int depth() const { return depth_; }
  [[nodiscard]] const std::optional<Arc>& arc() const { return arc_; }

  /// The greatest length on any receipt so far. No case that one closed holds a covering that long.
  [[nodiscard]] Int length() const { return length_; }

  [[nodiscard]] Int subtrees() const { return std::ssize(is_closed_); }
  [[nodiscard]] Int open_subtrees() const { return open_subtrees_; }

  /// For 0 <= subtree < subtrees().
  [[nodiscard]] bool is_closed(Int subtree) const { return is_closed_.at(subtree); }

  /// The subtrees that are neither closed nor whole.
  [[nodiscard]] const OpenCases& split() const { return split_; }

  bool operator==(const Account&) const = default;

 private:
  void set_open(Int subtree, std::set<Case> cases);

  Moduli moduli_;
  Int depth_;
  std::optional<Arc> arc_;
  Int length_ = 0;
  std::vector<bool> is_closed_;
  Int open_subtrees_;
  OpenCases split_;
};

/// What closed accounts have shown: for some primes, a length that they cannot cover.
using Refuted = std::map<Moduli, Int>;

/// Adds what the account shows, if no case is open in it, and if at its length each offset or its
/// mirror image lies in its arc.
void conclude(const Account& account, Refuted& refuted);

/// Whether those primes are shown not to cover that length.
bool is_refuted(const Refuted& refuted, const Moduli& moduli, Int length);

/// Whether it follows that no two consecutive integers coprime to P_k differ by that gap, from an
/// account of the gap itself. For k >= 1.
bool is_missing(const Refuted& refuted, Int k, Int gap);

/// Whether h(k) <= bound follows, or with `any_primes` H(k) <= bound. For k >= 1.
bool follows(const Refuted& refuted, bool any_primes, Int k, Int bound);

}  // namespace jbound::referee
