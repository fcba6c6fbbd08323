#include "proof_record.hpp"

#include <algorithm>

#include "digest.hpp"

namespace jbound {
namespace {

enum Field : Int {
  kDepth,
  kHasArc,
  kArcFirst,
  kArcLast,
  kVersion,
  kBudget,
  kIsChecked,
  kLength,
  kWork,
  kDigest
};

/// So that the work of a whole file adds up without overflow.
constexpr Int kMostRecordedWork = 10'000'000'000;

std::optional<Arc> read_arc(Int depth, const FieldReader& read) {
  const bool has_arc = require_range("a record's has_arc", read(kHasArc), 0, 1) == 1;
  const Arc arc{read(kArcFirst), read(kArcLast)};
  if (!has_arc) return std::nullopt;
  require_range("an arc's first offset", arc.first, -kMaxSearchLength, 1);
  require_range("an arc's last offset", arc.last, arc.first, arc.first + offset_period(depth) - 2);
  return arc;
}

}  // namespace

ProofRecord::ProofRecord(const Question& question)
    : division{.problem = question.problem, .depth = question.depth, .arc = question.arc},
      subtrees(question.subtrees().count()) {}

Question ProofRecord::asked_at(Int n) const {
  Question question = division;
  question.n = n;
  return question;
}

bool ProofRecord::is_divided_like(const Question& question) const {
  return question.problem == division.problem && question.depth == division.depth &&
         question.arc == division.arc;
}

Int ProofRecord::closed_count() const {
  return std::ranges::count_if(subtrees, [](const SubtreeRecord& one) { return one.length > 0; });
}

Int ProofRecord::longest() const {
  return std::ranges::max(subtrees, {}, &SubtreeRecord::length).length;
}

Int ProofRecord::work() const {
  Int sum = 0;
  for (const SubtreeRecord& one : subtrees) sum += one.work;
  return sum;
}

referee::Account ProofRecord::account(Int n, referee::Account::OpenCases begun, Int length) const {
  for (Int subtree = 0; const SubtreeRecord& one : subtrees) {
    if (one.is_refuted_at(n)) {
      begun.try_emplace(begun.end(), subtree)->second.clear();
      length = std::max(length, one.length);
    }
    ++subtree;
  }
  return {division.moduli(), division.depth, division.referees_arc(), length, begun};
}

void ProofRecord::keep_tallies_for(Int wanted_version, Int wanted_budget) {
  if (version == wanted_version && budget == wanted_budget) return;
  for (SubtreeRecord& one : subtrees) one = {one.length};
  version = wanted_version;
  budget = wanted_budget;
}

std::uint32_t ProofRecord::seal() const {
  Digest digest;
  for (const Int number : {division.k(), division.problem.odd_primes()}) digest.add(number);
  digest.add(division.problem.has_choice() ? 1 : 0);
  if (division.problem.gap > 0) digest.add(division.problem.gap);
  write_fields(*this, [&](Int field, Int number) {
    if (field != kVersion && field != kBudget) digest.add(number);
  });
  return digest.value();
}

void write_fields(const ProofRecord& record, const FieldWriter& write) {
  const Arc arc = record.division.arc.value_or(Arc{});
  write(kDepth, record.division.depth);
  write(kHasArc, record.division.arc ? 1 : 0);
  write(kArcFirst, arc.first);
  write(kArcLast, arc.last);
  write(kVersion, record.version);
  write(kBudget, record.budget);
  write(kIsChecked, record.checked ? 1 : 0);
  for (const auto& [length, work, digest] : record.subtrees) {
    write(kLength, length);
    if (length == 0) continue;
    write(kWork, work);
    write(kDigest, static_cast<std::int32_t>(digest));  // so that a file needs only 32 bits
  }
}

ProofRecord read_fields(const Problem& problem, const FieldReader& read) {
  const Int depth = require_range("a record's depth", read(kDepth), 1,
                                  std::min(kMaxSubtreeDepth, problem.odd_primes() + 1));
  ProofRecord record({.problem = problem, .depth = depth, .arc = read_arc(depth, read)});
  if (problem.gap > 0 && record.division.arc) throw InputError("a gap's record has an arc");
  record.version = read(kVersion);
  record.budget = require_range("a record's budget", read(kBudget), 0, INT64_MAX);
  record.checked = require_range("a record's mark", read(kIsChecked), 0, 1) == 1;
  for (auto& [length, work, digest] : record.subtrees) {
    length = require_range("a refuted length", read(kLength), 0, kMaxSearchLength);
    if (length == 0) continue;
    if (!problem.asks_about(length)) throw InputError("a gap's record has another length");
    work = require_range("a subtree's work", read(kWork), 0, kMostRecordedWork);
    digest = static_cast<std::uint32_t>(
        require_range("a subtree's digest", read(kDigest), INT32_MIN, INT32_MAX));
  }
  return record;
}

}  // namespace jbound
