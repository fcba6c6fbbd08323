#include "jbound/tasks/exact/climb.hpp"

#include <fmt/format.h>

#include "jbound/covering/exact.hpp"

namespace jbound {

Climb::Climb(Int k) : k_(k), longest_{0, Residues(k - 1)} {
  longest_.length = covered_length(Primes(k), longest_.residues);
}

Climb::Climb(Covering witness)
    : k_(std::ssize(witness.residues) + 1), longest_(std::move(witness)), is_witness_(true) {}

Climb::Climb(Int k, RecordReader& reader)
    : k_(k), longest_(read_covering(reader, k)), is_witness_(reader.flag()) {}

void Climb::append_to(Record& record) const {
  append_covering(record, longest_);
  record.push_back(is_witness_ ? 1 : 0);
}

/// Coverings of length p_k are so common that there is no need to climb to them.
Sweep Climb::first_sweep() const {
  if (is_witness_) return full_sweep();
  return Sweep({k_, std::max(longest_.length + 1, Primes(k_)[k_]), subtree_depth(k_), true});
}

Sweep Climb::full_sweep() const {
  return Sweep({k_, longest_.length + 1, subtree_depth(k_)});
}

void Climb::require_fits(const Sweep& sweep) const {
  const Question& question = sweep.question();
  const bool may_step_back = !question.scouting && !is_witness_;
  require_range("a search's length", question.n, longest_.length + (may_step_back ? 0 : 1),
                question.scouting ? kMaxSubtreeLength : longest_.length + 1);
}

void Climb::scout(Sweep& sweep) {
  if (sweep.has_first_covering()) {
    longest_ = *sweep.covering();
    is_witness_ = true;
    sweep = Sweep({k_, longest_.length + 1, subtree_depth(k_), true});
  } else if (sweep.is_refuted()) {
    sweep = full_sweep();
  }
}

bool Climb::follow(Sweep& sweep) {
  if (sweep.question().scouting) {
    scout(sweep);
  } else if (sweep.covering() != nullptr && sweep.covering()->length > longest_.length) {
    longest_ = *sweep.covering();
    is_witness_ = false;
    sweep.aim_at(longest_.length + 1);
  } else if (sweep.has_first_covering()) {
    longest_ = *sweep.covering();
    return true;
  } else if (sweep.is_refuted()) {
    if (is_witness_) return true;
    sweep.aim_at(longest_.length);
    if (sweep.is_refuted()) {
      throw std::runtime_error(fmt::format("at k = {} a covered length is marked refuted", k_));
    }
  }
  return false;
}

void Climb::take_over(const StoredSearch& stored, Sweep& sweep) {
  if (stored.best.length > longest_.length) {
    longest_ = stored.best;
    is_witness_ = false;
    sweep.aim_at(longest_.length + 1);
  }
  for (Int unit = 1; unit < stored.ledger.total(); ++unit) {
    if (stored.ledger.is_finished(unit)) sweep.take_as_refuted(unit - 1);
  }
}

}  // namespace jbound
