// The referee's accounts of a checked run, one for each k, and their form in a checkpoint.
// The sweeps say when they are done. Only this says whether that proves anything.
#pragma once

#include "columns/checked.hpp"
#include "sweep.hpp"

namespace jbound {

/// Where a checkpoint has the accounts of each k that is under way.
inline constexpr const char* kAccountsPath = "state/accounts";

class Audit {
 public:
  /// Throws InputError if the document's accounts are malformed.
  explicit Audit(const Document& document = {});
  void save(Document& document) const;

  /// For a sweep that has not begun. What is refuted at its k stays so.
  void open(Int k, referee::Account account);

  /// For a sweep whose subtrees under way begin again.
  void reopen(Int k);

  /// Takes a full sweep from the checkpoint, with the question that its plan holds to be refuted
  /// before it. False if the stored account disagrees; the k must then begin again. A checkpoint
  /// that has no accounts at all gets them from its sweeps.
  bool resume(const Sweep& sweep, const std::optional<Question>& refuted_before);

  /// Enters a piece that a sweep has taken as searched. Throws referee::Rejection.
  void enter(const Question& asked, const Piece& piece, const PieceResult& result);

  /// Before a record is stored as checked. Throws referee::Rejection unless the account of its
  /// sweep has closed each subtree that it has, and if the sweep is over, at no greater length.
  void vouch_for(const ProofRecord& record, bool is_over) const;

  /// From now on the k counts as checked. Throws referee::Rejection unless its accounts prove
  /// that bound on the problem's function.
  void certify(const Problem& problem, Int bound);

  /// Throws referee::Rejection unless its accounts prove that the gap does not occur.
  void certify_missing(Int k, Int gap);

  /// Whether a closed account at its k has answered the question with "no".
  [[nodiscard]] bool has_refuted(const Question& question) const;

  /// For a part, all of whose records at k are vouched for.
  void count_as_checked(Int k);

  /// Ends a k, certified or not.
  void drop(Int k) { books_.erase(k); }

  [[nodiscard]] const CheckedNow& checked() const { return checked_; }

  /// Whether the account of that question's sweep has closed the subtree, at its length or less.
  [[nodiscard]] bool has_closed(const Question& question, Int subtree) const;

 private:
  struct Books {
    std::optional<referee::Account> account = {};  // of the present sweep
    referee::Refuted refuted = {};
    bool from_checkpoint = false;  // whether an earlier run closed any case
  };

  std::map<Int, Books> books_;
  std::optional<std::map<Int, Books>> stored_;  // until each is resumed
  CheckedNow checked_;
};

}  // namespace jbound
