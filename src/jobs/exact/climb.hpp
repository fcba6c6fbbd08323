// The way to h(k) or H(k) for one k, as a series of sweeps.
//   1. Scouting sweeps find ever longer coverings, each time the first in order. They prove
//      nothing, but the proof is much cheaper from a length near the greatest.
//   2. One full sweep looks for a longer covering. Any that a rank finds raises the length for all,
//      until every subtree is refuted. That gives h(k).
//   3. If that sweep found the longest covering, which one it found depends on timing. So it steps
//      back to that length, and the first covering in order is the witness. The subtrees that it
//      refuted on the way up are not searched again.
//   4. For H(k), that has settled the even n. A last sweep shows that no odd n does better.
// So the witness depends on k alone. A part takes step 2 only, and leaves the others to the merge.
#pragma once

#include "sweep/findings.hpp"
#include "sweep/stored.hpp"
#include "sweep/sweep.hpp"

namespace jbound {

class Climb {
 public:
  explicit Climb(const Problem& problem);

  /// One that does not scout. A witness stays, unless there is a longer covering.
  Climb(const Problem& problem, const FoundCovering& start, const Part& part = {});

  /// From what append_to() wrote. Throws InputError if that is malformed.
  Climb(const Problem& problem, RecordReader& reader, const Part& part = {});
  void append_to(Record& record) const;

  /// The first sweep of a climb from nothing.
  [[nodiscard]] Sweep scouting_sweep() const;

  /// The full sweep, from its start.
  [[nodiscard]] Sweep full_sweep() const;

  /// Its sweep in a checkpoint. Reading throws InputError unless the climb could be in that sweep.
  void append_sweep(Record& record, const Sweep& sweep) const;
  [[nodiscard]] Sweep read_sweep(RecordReader& reader) const;

  /// The question that is refuted by the time of that sweep, if one is.
  [[nodiscard]] std::optional<Question> refuted_before(const Sweep& sweep) const;

  /// Acts on the results so far. True if longest() is now the witness of the value, or if a part is
  /// done.
  bool follow(Sweep& sweep);

  /// Takes a covering from anywhere in a full sweep. If it is longer, the sweep aims past it.
  bool raise(const Covering& found, Sweep& sweep);

  [[nodiscard]] const Covering& longest() const { return longest_; }
  [[nodiscard]] bool has_witness() const { return is_witness_; }
  [[nodiscard]] Int value() const { return problem_.value_of(longest_.length); }

 private:
  void scout(Sweep& sweep);
  bool prove(Sweep& sweep);

  Problem problem_;
  Part part_;
  Covering longest_;
  bool is_witness_ = false;  // whether longest_ is the witness, unless there is a longer covering
};

}  // namespace jbound
