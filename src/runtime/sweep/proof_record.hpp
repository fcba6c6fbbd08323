// What is kept of a sweep: for each subtree that is closed, the length that it refuted, its counted
// work and a digest of its tree. Anyone who searches that subtree again, with the same version of
// the search and the same budget, must get the same three numbers.
#pragma once

#include <functional>

#include "covering/search/solve.hpp"
#include "jbound/verify/account.hpp"
#include "question.hpp"
#include "store/record.hpp"

namespace jbound {

/// A record counts work in these steps, rounded up.
inline constexpr Int kRecordedWork = 100'000;

struct SubtreeRecord {
  Int length = 0;  ///< 0 while the subtree is open
  Int work = 0;    ///< 0 if it has no tally: an earlier release or another version searched it
  std::uint32_t digest = 0;

  [[nodiscard]] bool is_refuted_at(Int n) const { return 0 < length && length <= n; }
  [[nodiscard]] bool has_tally() const { return work > 0; }
  bool operator==(const SubtreeRecord&) const = default;
};

struct ProofRecord {
  /// With every subtree open.
  explicit ProofRecord(const Question& question);

  /// As a question, with no length: the problem, and how it is divided.
  Question division;
  Int version = kSearchVersion;
  Int budget = 0;        ///< of a piece; 0 until the first goes out
  bool checked = false;  ///< whether the referee followed each closed subtree
  std::vector<SubtreeRecord> subtrees;

  [[nodiscard]] Question asked_at(Int n) const;
  [[nodiscard]] bool is_divided_like(const Question& question) const;

  [[nodiscard]] Int closed_count() const;
  [[nodiscard]] Int longest() const;  ///< of its lengths
  [[nodiscard]] Int work() const;     ///< in steps of kRecordedWork

  /// The referee's account, on this record's word for the subtrees that it refutes at n or less.
  /// The others may be `begun`, with pieces refuted at `length`.
  [[nodiscard]] referee::Account account(Int n = kMaxSearchLength,
                                         referee::Account::OpenCases begun = {},
                                         Int length = 0) const;

  /// Keeps the lengths, and drops the tallies unless they are for that version and budget.
  void keep_tallies_for(Int wanted_version, Int wanted_budget);

  /// Of all but the version and the budget. It shows a change that was not meant to be hidden.
  [[nodiscard]] std::uint32_t seal() const;
};

/// A record's numbers, by the name of the dataset that has them in a file. The first
/// seven are one number each. Then come a length for each subtree, and the work and the digest
/// of each closed one.
inline constexpr std::array kRecordFields{"depth",  "has_arc", "arc_first", "arc_last", "version",
                                          "budget", "checked", "length",    "work",     "digest"};
using FieldWriter = std::function<void(Int field, Int number)>;
using FieldReader = std::function<Int(Int field)>;

void write_fields(const ProofRecord& record, const FieldWriter& write);

/// Throws InputError if a number is out of its range.
ProofRecord read_fields(const Problem& problem, const FieldReader& read);

}  // namespace jbound
