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

  /// Opens an account for a sweep that has not begun. What is refuted at its k stays so.
  void open(const Question& question);

  /// Takes a full sweep from the checkpoint, with the question that its plan holds to be refuted
  /// before it. False if the stored account disagrees; the k must then begin again. A checkpoint
  /// that has no accounts at all gets them from its sweeps.
  bool resume(const Sweep& sweep, const std::optional<Question>& refuted_before);

  /// Enters a piece that a sweep has taken as searched. Throws referee::Rejection.
  void enter(const Question& asked, const Piece& piece, const PieceResult& result);

  /// From now on the k counts as checked. Throws referee::Rejection unless its accounts prove
  /// that bound on the problem's function.
  void certify(const Problem& problem, Int bound);

  /// Ends a k, certified or not.
  void drop(Int k) { books_.erase(k); }

  [[nodiscard]] const CheckedNow& checked() const { return checked_; }

  /// What the accounts have shown at a k that is certified; nothing at any other.
  [[nodiscard]] referee::Refuted shown_at(Int k) const;

 private:
  struct Books {
    std::optional<referee::Account> account = {};  // of the present sweep
    referee::Refuted refuted = {};
    bool from_checkpoint = false;  // whether an earlier run closed any case
  };

  std::map<Int, Books> books_;
  std::optional<std::map<Int, Books>> stored_;  // until each is resumed
  std::map<Int, referee::Refuted> certified_;
  CheckedNow checked_;
};

}  // namespace jbound
