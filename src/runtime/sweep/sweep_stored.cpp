// A sweep in a checkpoint: kWithRecord, the length, whether it scouts, the work, the time, the
// record, and the subtrees under way. Releases that kept no records begin at the length, have no
// time, and in the record's place a list of the lengths that are refuted.
#include "stored.hpp"
#include "sweep.hpp"

namespace jbound {
namespace {

constexpr Int kWithRecord = -1;

ProofRecord record_of_lengths(const Problem& problem, Int depth, const Record& lengths) {
  ProofRecord record({.problem = problem, .depth = depth});
  const Int count = std::ssize(record.subtrees);
  require_range("the number of subtrees", std::ssize(lengths), count, count);
  for (auto subtree = record.subtrees.begin(); const Int n : lengths) {
    *subtree++ = {require_range("a refuted length", n, 0, kMaxSearchLength)};
  }
  return record;
}

}  // namespace

void Sweep::append_to(Record& record) const {
  record.insert(record.end(),
                {kWithRecord, question_.n, question_.scouting ? 1 : 0, work_, microseconds_});
  write_fields(record_, [&](Int /*field*/, Int number) { record.push_back(number); });
  record.push_back(std::ssize(begun_));
  for (const auto& [subtree, begun] : begun_) {
    record.insert(record.end(), {subtree, begun.has_tally ? 1 : 0, begun.work, begun.digest,
                                 std::ssize(begun.pieces)});
    for (const auto& [below, is_out] : begun.pieces) append_path(record, below);
  }
}

Sweep Sweep::read(const Problem& problem, Int earlier_depth, RecordReader& reader,
                  const Part& part) {
  const auto amount = [&](const char* what) {
    return require_range(what, reader.number(), 0, INT64_MAX / 2);
  };
  const Int first = reader.number();
  const bool has_record = first == kWithRecord;
  const Int n =
      require_range("a search's length", has_record ? reader.number() : first, 0, kMaxSearchLength);
  if (!problem.asks_about(n)) throw InputError("a search for a gap has another length");
  const bool scouting = reader.flag();
  const Int work = amount("a search's work");
  const Int microseconds = has_record ? amount("a search's time") : 0;
  ProofRecord record = has_record
                           ? read_fields(problem, [&](Int /*field*/) { return reader.number(); })
                           : record_of_lengths(problem, earlier_depth, reader.list());
  Question question = record.asked_at(n);
  question.scouting = scouting;
  if (question.arc && !question.arc->serves(question.depth, n)) {
    throw InputError("a search's arc does not serve its length");
  }
  Sweep sweep(question, part);
  sweep.record_ = std::move(record);
  sweep.work_ = work;
  sweep.microseconds_ = microseconds;
  sweep.read_begun(reader, has_record);
  sweep.put_in_order();
  if (!has_record && sweep.is_refuted()) throw no_work_left(problem.k);
  return sweep;
}

void Sweep::read_begun(RecordReader& reader, bool with_tallies) {
  const Int subtrees = std::ssize(record_.subtrees);
  const Primes primes = question_.primes();
  for (Int i = require_range("the subtrees under way", reader.number(), 0, subtrees); i > 0; --i) {
    const Int subtree = require_range("a subtree", reader.number(), 0, subtrees - 1);
    if (is_refuted(subtree)) throw InputError("a subtree is both refuted and under way");
    if (ranking_.ranks[subtree] == Ranking::kUnranked) {
      throw InputError("a subtree under way is not one of this search's");
    }
    Begun& begun = begun_[subtree];
    if (with_tallies) {
      begun.has_tally = reader.flag();
      begun.work = require_range("a subtree's work", reader.number(), 0, INT64_MAX / 2);
      begun.digest = static_cast<std::uint32_t>(
          require_range("a subtree's digest", reader.number(), 0, UINT32_MAX));
    } else {
      begun.has_tally = require_range("a refuted length", reader.number(), 0, question_.n) == 0;
    }
    for (Int j = require_range("a subtree's pieces", reader.number(), 1, INT64_MAX); j > 0; --j) {
      begun.pieces[read_path(reader, primes, question_, subtree)] = false;
    }
  }
}

}  // namespace jbound
