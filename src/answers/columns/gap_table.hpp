// Which gaps occur between consecutive integers coprime to P_k, as a file holds that.
//
// A gap that occurs at k occurs at every later k. So the table keeps one witness for each gap, from
// the first k that has it. With h(k), all the rest follows: the gaps at k are those whose witness
// is no later, and the other even numbers below h(k) are missing. docs/methods/gaps.md has the
// proofs.
#pragma once

#include "covering/problem.hpp"
#include "store/document.hpp"

namespace jbound {

inline constexpr const char* kGapGroup = "gap_table";

/// The gaps at one k.
struct GapRow {
  Int longest = 0;           ///< h(k)
  std::vector<Int> missing;  ///< the even numbers below it that are no gap, rising

  [[nodiscard]] Int count() const { return longest / 2 - std::ssize(missing); }
  [[nodiscard]] Int first_missing() const { return missing.empty() ? longest + 2 : missing[0]; }
  [[nodiscard]] std::vector<Int> occurring() const;

  /// Such as "10 gaps occur, up to 22; missing: 20".
  [[nodiscard]] std::string text() const;

  bool operator==(const GapRow&) const = default;
};

/// By k.
using GapRows = std::map<Int, GapRow>;

struct GapWitness {
  Int k = 0;
  Residues residues;  ///< they cover the gap's positions, and leave both its ends open
};

/// Its classes, and for each further prime to p_last_k one that holds neither end.
Residues carried_on(Int gap, const GapWitness& witness, Int last_k);

/// The lesser of two integers that differ by the gap. If the witness is sound, they are consecutive
/// among those coprime to P_k, for each k from the witness's to `last_k`.
BigInt left_end(Int gap, const GapWitness& witness, Int last_k);

struct GapTable {
  GapRows rows = {};
  std::map<Int, GapWitness> witnesses = {};  ///< by gap

  static DatasetNames datasets();

  /// An empty one if the document has none. Throws InputError if it is malformed, or if its counts
  /// and lists are not what its witnesses and its values of h(k) give. It checks no witness.
  static GapTable read(const Document& document);
  void save(Document& document) const;

  [[nodiscard]] bool occurs(Int k, Int gap) const;

  /// Keeps the witness, unless the gap has one that is no later.
  void offer(Int gap, GapWitness witness);

  /// What its witnesses give, if h(k) is `longest`.
  [[nodiscard]] GapRow row_at(Int k, Int longest) const;
};

}  // namespace jbound
