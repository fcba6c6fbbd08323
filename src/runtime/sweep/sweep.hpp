// The master's view of one exhaustive search: which subtrees are refuted, and which pieces of
// the others are open. A rank that does not finish a piece within its budget hands back the nodes
// that are left, and each becomes a piece. Pieces go out in order: by the rank of their subtree,
// then depth first.
#pragma once

#include <map>
#include <set>

#include "checked_search.hpp"
#include "jbound/verify/account.hpp"
#include "ranking.hpp"
#include "store/record.hpp"

namespace jbound {

/// What a rank made of a piece. With no covering and no rest, the piece is refuted.
struct PieceResult {
  std::optional<Covering> covering;
  std::vector<Path> rest;
  Int work = 0;
  std::optional<referee::Receipt> receipt = {};  ///< if it was checked
};

class Sweep {
 public:
  /// A scouting sweep visits the best ranked quarter of the subtrees only.
  explicit Sweep(const Question& question);

  /// From what append_to() wrote. Throws InputError unless that is well formed and has work left.
  Sweep(const Problem& problem, Int depth, RecordReader& reader);

  /// A piece that holds a covering is stored as open, so it is found again.
  void append_to(Record& record) const;

  [[nodiscard]] const Question& question() const { return question_; }

  /// Asks about another length, and forgets any covering. What is refuted at a length is refuted
  /// at all longer ones, and is not searched again. A shorter length needs that all is refuted.
  void aim_at(Int n);

  /// Takes the word of a checkpoint that a subtree, which is not begun, is refuted at this length.
  void take_as_refuted(Int subtree);

  /// The next piece, which is then out. Those after a covering are held back.
  std::optional<Piece> next();

  /// Takes back a piece that went out with that question: with its result, or null if it was not
  /// searched. It ignores one that is not out so, such as one of an earlier sweep. True if it
  /// has taken the piece as refuted or split.
  bool merge(const Piece& piece, const Question& asked, const PieceResult* result);

  [[nodiscard]] bool is_refuted() const { return left_ == 0; }

  /// Whether no piece has gone out yet, at any length.
  [[nodiscard]] bool is_fresh() const;

  /// The account that the referee has of it, if this view is right.
  [[nodiscard]] referee::Account as_account() const;

  /// Of the coverings so far, that of the first piece. Null if there is none.
  [[nodiscard]] const Covering* covering() const { return found_ ? &found_->covering : nullptr; }

  /// Whether there is a covering, and no piece before it is open. If the length has not changed
  /// since its subtree was begun, that covering depends on the question and the budget alone.
  [[nodiscard]] bool has_first_covering() const;

  /// Of the pieces that were refuted or split. Once all is refuted at an unchanged length, this
  /// too depends on the question and the budget alone.
  [[nodiscard]] Int work() const { return work_; }

  /// The refuted subtrees, as a share of all, and as a guessed share of the work.
  [[nodiscard]] double share_of_subtrees() const;
  [[nodiscard]] double share_of_work() const;

 private:
  static constexpr Int kWaiting = -1;

  /// A subtree that is under way.
  struct Begun {
    Int longest = 0;             // the greatest length at which a piece of it was refuted or split
    std::map<Path, Int> pieces;  // the open ones: the length at which each is out, or kWaiting
  };

  /// Where a piece stands in the order.
  using Place = std::pair<Int, Path>;

  struct Found {
    Place place;
    Covering covering;
  };

  [[nodiscard]] bool is_refuted(Int subtree) const {
    return 0 < refuted_at_[subtree] && refuted_at_[subtree] <= question_.n;
  }
  void put_in_order();
  void begin_subtree();
  void wait(Int subtree, const Path& below);

  Question question_;
  Ranking ranking_;
  std::vector<Int> refuted_at_;  // by subtree: the least length; 0 if there is none yet
  std::map<Int, Begun> begun_;
  std::set<Place> waiting_;
  Int unbegun_ = 0;  // each subtree of a lower rank is refuted or begun
  Int left_ = 0;     // how many are not refuted
  Int work_ = 0;
  std::optional<Found> found_;
};

}  // namespace jbound
