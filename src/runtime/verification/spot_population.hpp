// What `verify --spot` draws from.
#pragma once

#include "sweep/findings.hpp"

namespace jbound {

/// One subtree that a file holds to be refuted.
struct Spot {
  const ProofRecord* record;
  Int subtree;

  [[nodiscard]] const SubtreeRecord& claim() const { return record->subtrees[subtree]; }
  [[nodiscard]] const Problem& problem() const { return record->division.problem; }
  [[nodiscard]] bool is_comparable() const {
    return claim().has_tally() && record->version == kSearchVersion;
  }
};

/// All the subtrees that a file's searches rest on. The spots point into the findings.
struct Population {
  explicit Population(const Document& document);
  void add(const ProofRecord& record, bool is_claimed);

  Findings findings;
  std::set<Int> unrecorded;     // the k with a value and no record
  std::set<Int> other_version;  // those with a record that cannot be compared
  std::vector<Spot> spots;
  std::vector<Int> work;  // of each, guessed where it has no tally
  bool has_guesses = false;
  Int untallied = 0;  // subtrees of this version's records that have only a length
};

}  // namespace jbound
