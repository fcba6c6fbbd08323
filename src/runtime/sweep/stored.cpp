#include "stored.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "checked_search.hpp"

namespace jbound {

void append_covering(Record& record, const Covering& covering) {
  record.push_back(covering.length);
  append_list(record, covering.residues);
}

Covering read_covering(RecordReader& reader, const Problem& problem) {
  const Int length = reader.number();
  const Residues residues = reader.list();
  const Int count =
      std::ssize(residues) - (problem.has_choice() ? std::ranges::count(residues, kLeftOut) : 0);
  if (count != problem.odd_primes() || problem.covering(residues).length != length ||
      (problem.gap > 0 && !is_covered(problem, residues, length))) {
    throw InputError(fmt::format("the search at k = {} has no sound covering", problem.k));
  }
  return {length, residues};
}

void append_path(Record& record, const Path& path) {
  record.push_back(2 * std::ssize(path));
  for (const auto& [index, residue, forbidden] : path) {
    record.insert(record.end(), {forbidden ? -index : index, residue});
  }
}

Path read_path(RecordReader& reader, const Primes& primes, const Question& question, Int subtree) {
  const Int k = primes.count();
  const bool is_pivot = question.subtrees().is_pivot(subtree);
  const Record numbers = reader.list();
  Path path;
  std::set<Int> used;
  for (RecordReader choices(numbers); !choices.done();) {
    const Int signed_index = require_range("a choice's prime", choices.number(), -k, k);
    const Int index =
        require_range("a choice's prime", std::abs(signed_index), question.depth + 1, k);
    const Int classes = is_pivot ? primes[index] : Problem::classes_of(primes[index]);
    const Int residue = require_range("a choice's residue", choices.number(), 0, classes - 1);
    if (used.contains(index)) throw InputError("a choice names a prime that has its class");
    if (signed_index > 0) used.insert(index);
    path.push_back({index, residue, signed_index < 0});
  }
  require_range("the classes of a path", std::ssize(used), 0, question.problem.odd_primes());
  return path;
}

Problem gap_problem(Int k, Int gap) {
  if (require_range("a gap", gap, 2, kMaxGap) % 2 != 0) throw InputError("a gap is odd");
  return Problem::of_gap(require_range("a gap's k", k, 1, kMaxExactK), gap);
}

InputError no_work_left(Int k) {
  InputError error(fmt::format("the unfinished search at k = {} has no work left", k));
  return error;
}

}  // namespace jbound
