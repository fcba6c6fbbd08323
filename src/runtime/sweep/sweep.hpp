// The master's view of one exhaustive search: which subtrees are refuted, and which pieces of
// the others are open. A rank that does not finish a piece within its budget hands back the nodes
// that are left, and each becomes a piece. Pieces go out in order: by the rank of their subtree,
// then depth first.
#pragma once

#include <map>
#include <set>

#include "checked_search.hpp"
#include "part.hpp"
#include "proof_record.hpp"
#include "ranking.hpp"

namespace jbound {

/// What a rank made of a piece. With no covering and no rest, the piece is refuted.
struct PieceResult {
  std::optional<Covering> covering;
  std::vector<Path> rest;
  Int work = 0;
  std::optional<referee::Receipt> receipt = {};  ///< if it was checked
  std::uint32_t digest = 0;
  Int microseconds = 0;
};

class Sweep {
 public:
  /// Of that part's subtrees. A scouting sweep visits the best ranked quarter of them only.
  explicit Sweep(const Question& question, const Part& part = {});
  Sweep(const Question& question, std::vector<Int> subtrees);

  /// From what append_to() wrote. Throws InputError unless that is well formed. A release that kept
  /// no records did not store the depth, which is then `earlier_depth`.
  static Sweep read(const Problem& problem, Int earlier_depth, RecordReader& reader,
                    const Part& part = {});

  /// A piece that holds a covering is stored as open, so it is found again.
  void append_to(Record& record) const;

  [[nodiscard]] const Question& question() const { return question_; }
  [[nodiscard]] const ProofRecord& record() const { return record_; }

  /// Says how its pieces are searched. A budget that it has already stays.
  void set_terms(Int budget, bool checked);

  /// Asks about another length, and forgets any covering. What is refuted at a length is refuted
  /// at all longer ones, and is not searched again. A subtree that is under way begins again, so
  /// that its record is of one length. A shorter length needs that all is refuted.
  void aim_at(Int n);

  /// Takes the word of a checkpoint that a subtree, which is not begun, is refuted at this length.
  void take_as_refuted(Int subtree);

  /// Likewise of a record that is divided as this is, for a fresh sweep.
  void build_on(const ProofRecord& earlier);

  /// The next piece, which is then out. Those after a covering are held back.
  std::optional<Piece> next();

  /// Takes back a piece that went out with that question: with its result, or null if it was not
  /// searched. It ignores one that is not out so, such as one of an earlier sweep. True if it
  /// has taken the piece as refuted or split.
  bool merge(const Piece& piece, const Question& asked, const PieceResult* result);

  [[nodiscard]] bool is_refuted() const { return left_ == 0; }

  /// Whether no subtree is begun or closed, at any length.
  [[nodiscard]] bool is_fresh() const { return begun_.empty() && record_.closed_count() == 0; }

  /// The account that the referee has of it, if this view is right.
  [[nodiscard]] referee::Account as_account() const;

  /// Of the coverings so far, that of the first piece. Null if there is none.
  [[nodiscard]] const Covering* covering() const { return found_ ? &found_->covering : nullptr; }

  /// Whether there is a covering, and no piece before it is open. That covering depends on the
  /// question and the budget alone.
  [[nodiscard]] bool has_first_covering() const;

  /// Of the pieces that were refuted or split. Once all is refuted at an unchanged length, this
  /// too depends on the question and the budget alone.
  [[nodiscard]] Int work() const { return work_; }

  /// The refuted subtrees, as a share of all, and as a guessed share of the work.
  [[nodiscard]] double share_of_subtrees() const;
  [[nodiscard]] double share_of_work() const;

  /// A guess at the core-seconds that are left, from the work so far and a guess at the whole.
  [[nodiscard]] double seconds_left(double whole_seconds) const;

 private:
  /// A subtree that is under way.
  struct Begun {
    std::map<Path, bool> pieces;  // the open ones, and whether each is out
    bool has_tally = true;        // whether these two count all its other pieces
    Int work = 0;
    std::uint32_t digest = 0;  // their sum, so that their order is no matter
  };

  /// Where a piece stands in the order.
  using Place = std::pair<Int, Path>;

  struct Found {
    Place place;
    Covering covering;
  };

  [[nodiscard]] bool is_refuted(Int subtree) const {
    return record_.subtrees[subtree].is_refuted_at(question_.n);
  }
  void read_begun(RecordReader& reader, bool with_tallies);
  void put_in_order();
  void begin_subtree();
  void wait(Int subtree, const Path& below);

  Question question_;
  Ranking ranking_;
  ProofRecord record_;
  std::map<Int, Begun> begun_;
  std::set<Place> waiting_;
  Int unbegun_ = 0;  // each subtree of a lower rank is refuted or begun
  Int left_ = 0;     // how many are not refuted
  Int work_ = 0;
  Int microseconds_ = 0;  // that this work took; 0 for what a release without records did
  std::optional<Found> found_;
};

}  // namespace jbound
