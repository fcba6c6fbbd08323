#include "jbound/tasks/exact/climb.hpp"

#include <fmt/format.h>

#include "jbound/covering/any_exact.hpp"
#include "jbound/sweep/recheck.hpp"

namespace jbound {
namespace {

Family family_of(bool any_primes) {
  return any_primes ? Family::kEven : Family::kFirst;
}

}  // namespace

Climb::Climb(Int k, bool any_primes)
    : k_(k), family_(family_of(any_primes)), longest_{0, Residues(k - 1)} {
  longest_.length = covered_length(Primes(k), longest_.residues);
}

Climb::Climb(Int k, bool any_primes, Covering witness)
    : k_(k), family_(family_of(any_primes)), longest_(std::move(witness)), is_witness_(true) {}

Climb::Climb(Int k, bool any_primes, RecordReader& reader)
    : k_(k),
      family_(family_of(any_primes)),
      longest_(read_covering(reader, k, any_primes)),
      is_witness_(reader.flag()) {}

void Climb::append_to(Record& record) const {
  append_covering(record, longest_);
  record.push_back(is_witness_ ? 1 : 0);
}

/// Coverings of length p_k are so common that there is no need to climb to them.
Sweep Climb::first_sweep() const {
  if (is_witness_) return full_sweep();
  return sweep_at(std::max(longest_.length + 1, Primes(k_)[k_]), true);
}

Sweep Climb::full_sweep() const {
  return sweep_at(longest_.length + 1, false);
}

Sweep Climb::sweep_at(Int n, bool scouting) const {
  return Sweep({k_, n, exact_depth(k_, family_), scouting, family_});
}

void Climb::append_sweep(Record& record, const Sweep& sweep) const {
  if (family_ != Family::kFirst) record.push_back(sweep.question().family == Family::kOdd ? 1 : 0);
  sweep.append_to(record);
}

Sweep Climb::read_sweep(RecordReader& reader) const {
  const Family family = family_ != Family::kFirst && reader.flag() ? Family::kOdd : family_;
  Sweep sweep(k_, exact_depth(k_, family), reader, family);
  const Question& question = sweep.question();
  if (family == Family::kOdd) {
    if (question.scouting || !is_witness_)
      throw InputError("its search of the odd n comes too soon");
    require_range("a search's length", question.n, 2 * longest_.length + 2,
                  2 * longest_.length + 2);
    return sweep;
  }
  const bool may_step_back = !question.scouting && !is_witness_;
  require_range("a search's length", question.n, longest_.length + (may_step_back ? 0 : 1),
                question.scouting ? kMaxSubtreeLength : longest_.length + 1);
  return sweep;
}

std::optional<Question> Climb::refuted_before(const Sweep& sweep) const {
  if (sweep.question().family != Family::kOdd) return std::nullopt;
  return any_question_for(k_, 2 * longest_.length + 2, Family::kEven);
}

void Climb::scout(Sweep& sweep) {
  if (sweep.has_first_covering()) {
    longest_ = *sweep.covering();
    is_witness_ = true;
    sweep = sweep_at(longest_.length + 1, true);
  } else if (sweep.is_refuted()) {
    sweep = full_sweep();
  }
}

bool Climb::follow(Sweep& sweep) {
  if (sweep.question().scouting) {
    scout(sweep);
  } else if (sweep.question().family == Family::kOdd) {
    if (sweep.covering() != nullptr) throw odd_n_exceeds(k_, *sweep.covering());
    return sweep.is_refuted();
  } else if (prove(sweep)) {
    if (family_ == Family::kFirst) return true;
    is_witness_ = true;
    sweep = Sweep(any_question_for(k_, 2 * longest_.length + 2, Family::kOdd));
  }
  return false;
}

/// Steps 2 and 3. True when they are over.
bool Climb::prove(Sweep& sweep) {
  if (sweep.covering() != nullptr && sweep.covering()->length > longest_.length) {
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
