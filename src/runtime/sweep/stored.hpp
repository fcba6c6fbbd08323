// Coverings and paths, as messages carry them and checkpoints hold them.
#pragma once

#include "cluster/message.hpp"
#include "question.hpp"
#include "store/record.hpp"

namespace jbound {

void serialize(auto& archive, Covering& covering, unsigned) {
  auto& [length, residues] = covering;
  carry(archive, length, residues);
}

void serialize(auto& archive, Choice& choice, unsigned) {
  auto& [index, residue, forbidden] = choice;
  carry(archive, index, residue, forbidden);
}

/// The length, then the list of classes. Reading checks that they are the problem's, and cover so
/// much.
void append_covering(Record& record, const Covering& covering);
Covering read_covering(RecordReader& reader, const Problem& problem);

/// A list with two numbers for each choice: the prime's index, negative if the class is forbidden,
/// and the residue. Reading checks that it is a path below that subtree.
void append_path(Record& record, const Path& path);
Path read_path(RecordReader& reader, const Primes& primes, const Question& question, Int subtree);

/// For numbers from a file. Throws InputError if they are out of range.
Problem gap_problem(Int k, Int gap);

/// For a checkpoint that calls a finished k unfinished.
InputError no_work_left(Int k);

}  // namespace jbound
