// What a file holds of its searches, beside its values and its unfinished sweeps. A part is no more
// than this, and a merge joins these alone. docs/manual/file-format.md#records has the datasets.
#pragma once

#include <set>

#include "proof_record.hpp"
#include "store/document.hpp"

namespace jbound {

inline constexpr const char* kRecordsGroup = "search_records";
inline constexpr const char* kCoveringsPath = "state/best_coverings";
inline constexpr const char* kGapFindsPath = "state/gap_finds";
inline constexpr const char* kFalseClaimsPath = "state/false_claims";

/// At one k: 70000 core-years.
inline constexpr Int kMostMicroseconds = INT64_MAX / 4;

struct FoundCovering {
  Covering covering;
  /// Whether an undivided run would keep it as its witness, unless there is a longer one.
  bool is_witness = false;

  /// The longer, then a witness, then the first by its classes. So the order of finding is no
  /// matter.
  [[nodiscard]] bool is_better_than(const FoundCovering& other) const;
};

/// By k: the best so far.
struct FoundCoverings : std::map<Int, FoundCovering> {
  void offer(Int k, const FoundCovering& found);
};

/// Each gap that has been scouted for at some k, with the best covering of it so far, if any.
struct GapFinds : std::map<Problem, std::optional<FoundCovering>> {
  void offer(const Problem& problem, const std::optional<FoundCovering>& found);
};

struct Findings {
  std::map<Problem, ProofRecord> records = {};
  std::set<Problem> altered = {};   ///< whose record does not fit its seal, and is left out
  FoundCoverings coverings = {};    ///< for the k that have no value yet
  GapFinds gap_finds = {};          ///< likewise
  Column microseconds = {};         ///< by k: of all cores together
  std::set<Int> false_claims = {};  ///< the k at which a check has found a covering
  std::set<Int> part_counts = {};   ///< the N of the parts that were merged into it

  static DatasetNames datasets();
  static DatasetNames timings();  ///< those of them that have `microseconds`

  /// Those for 'h' or for 'H'. Throws InputError if they are malformed.
  static Findings read(const Document& document, char function);
  void save(Document& document) const;

  /// What the referee's accounts show at k, on the word of the records.
  [[nodiscard]] referee::Refuted shown_at(char function, Int k) const;

  void forget_records(Int k);
};

/// 'h' or 'H': the function that a file's searches are for.
char searched_function(const Document& document);

/// Of all its searches together; none if it has not kept count.
std::optional<double> stored_core_seconds(const Document& document);

}  // namespace jbound
