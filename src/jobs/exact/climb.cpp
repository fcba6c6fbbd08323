#include "climb.hpp"

#include <fmt/format.h>

#include "jbound/covering/any_exact.hpp"

namespace jbound {
Climb::Climb(const Problem& problem)
    : problem_(problem), longest_(problem.covering(Residues(problem.odd_primes()))) {}

Climb::Climb(const Problem& problem, const FoundCovering& start, const Part& part)
    : problem_(problem), part_(part), longest_(start.covering), is_witness_(start.is_witness) {}

Climb::Climb(const Problem& problem, RecordReader& reader, const Part& part)
    : problem_(problem),
      part_(part),
      longest_(read_covering(reader, problem)),
      is_witness_(reader.flag()) {}

void Climb::append_to(Record& record) const {
  append_covering(record, longest_);
  record.push_back(is_witness_ ? 1 : 0);
}

/// Coverings of length p_k are so common that there is no need to climb to them.
Sweep Climb::scouting_sweep() const {
  return Sweep(
      Question::at(problem_, std::max(longest_.length + 1, Primes(problem_.k)[problem_.k]), true));
}

Sweep Climb::full_sweep() const {
  return Sweep(Question::at(problem_, longest_.length + 1), part_);
}

void Climb::append_sweep(Record& record, const Sweep& sweep) const {
  if (problem_.sequel()) record.push_back(sweep.question().problem == problem_ ? 0 : 1);
  sweep.append_to(record);
}

Sweep Climb::read_sweep(RecordReader& reader) const {
  const std::optional<Problem> sequel = problem_.sequel();
  const Problem problem = sequel && reader.flag() ? *sequel : problem_;
  Sweep sweep = Sweep::read(problem, Subtrees::usual_depth(problem), reader, part_);
  const Question& question = sweep.question();
  if (!part_.is_whole() && (question.scouting || problem != problem_)) {
    throw InputError("it is a part, and has a search that only the whole makes");
  }
  if (problem != problem_) {
    if (question.scouting || !is_witness_)
      throw InputError("its search of the odd n comes too soon");
    const Int n = problem.length_to_refute(value());
    require_range("a search's length", question.n, n, n);
    return sweep;
  }
  const bool may_step_back = !question.scouting && !is_witness_ && part_.is_whole();
  require_range("a search's length", question.n, longest_.length + (may_step_back ? 0 : 1),
                question.scouting ? kMaxSubtreeLength : longest_.length + 1);
  return sweep;
}

std::optional<Question> Climb::refuted_before(const Sweep& sweep) const {
  if (sweep.question().problem == problem_) return std::nullopt;
  return Question::proving(problem_, value());
}

void Climb::scout(Sweep& sweep) {
  if (sweep.has_first_covering()) {
    longest_ = *sweep.covering();
    is_witness_ = true;
    sweep = Sweep(Question::at(problem_, longest_.length + 1, true));
  } else if (sweep.is_refuted()) {
    sweep = full_sweep();
  }
}

bool Climb::follow(Sweep& sweep) {
  if (sweep.question().scouting) {
    scout(sweep);
  } else if (sweep.question().problem != problem_) {
    if (sweep.covering() != nullptr) throw odd_n_exceeds(problem_.k, *sweep.covering());
    return sweep.is_refuted();
  } else if (prove(sweep)) {
    const std::optional<Problem> sequel = problem_.sequel();
    if (!sequel || !part_.is_whole()) return true;
    is_witness_ = true;
    sweep = Sweep(Question::proving(*sequel, value()));
  }
  return false;
}

bool Climb::raise(const Covering& found, Sweep& sweep) {
  if (found.length <= longest_.length) return false;
  longest_ = found;
  is_witness_ = false;
  sweep.aim_at(longest_.length + 1);
  return true;
}

/// Steps 2 and 3. True when they are over.
bool Climb::prove(Sweep& sweep) {
  if (sweep.covering() != nullptr && raise(*sweep.covering(), sweep)) return false;
  if (sweep.has_first_covering()) {
    longest_ = *sweep.covering();
    return true;
  }
  if (!sweep.is_refuted()) return false;
  if (!part_.is_whole()) return true;
  if (sweep.record().longest() <= longest_.length) {
    throw std::runtime_error(fmt::format(
        "at k = {} a covered length is marked refuted, so a record is false; see verify --spot",
        problem_.k));
  }
  if (!is_witness_) sweep.aim_at(longest_.length);
  return is_witness_;
}

}  // namespace jbound
