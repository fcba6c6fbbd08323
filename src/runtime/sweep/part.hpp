// One of N parts of a search. The subtrees that a proof needs are dealt out in turn, like cards.
// Neighbours along the arc cost about the same, so the parts do too. The deal depends on neither
// the length nor the ranks, so parts that never meet still fit together.
#pragma once

#include <string>

#include "cluster/message.hpp"
#include "question.hpp"

namespace jbound {

inline constexpr Int kMaxParts = 100'000;

struct Part {
  Int index = 1;  ///< from 1 to count
  Int count = 1;

  [[nodiscard]] bool is_whole() const { return count == 1; }

  /// The one of so many that gets the subtree at that place of Subtrees::needed().
  static Part with_place(Int place, Int count) { return {place % count + 1, count}; }
  [[nodiscard]] std::vector<Int> subtrees_of(const Question& question) const;

  /// "3/7".
  [[nodiscard]] std::string text() const;

  bool operator==(const Part&) const = default;
  void serialize(auto& archive, unsigned) { carry(archive, index, count); }
};

}  // namespace jbound
