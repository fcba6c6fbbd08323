// The lines of a proof in VeriPB's format 3.0. Each step that derives a constraint returns its
// number, which goes on from those of the formula.
#pragma once

#include "leaf_sum.hpp"

namespace jbound::certificate {

class ProofSteps {
 public:
  /// Writes the first lines.
  ProofSteps(const Formula& formula, TextStream& out);

  /// `pol`: adds them up. Those with one factor are added first, so that it is written once.
  Int add_up(std::span<const Term> terms);

  /// `rup`: derives that no solution is in that case of the block and makes these further choices.
  /// That must follow by propagation. The premises are then deleted.
  Int exclude(const Block& block, const Case& within, std::span<const Choice> choices,
              std::span<const Int> premises);

  /// Writes the last lines, once every case of every block is excluded.
  void conclude();

 private:
  TextStream& out_;
  Int last_id_;
  std::vector<std::int32_t> first_with_;  // by factor: the place of a term, or -1
  std::vector<std::int32_t> next_alike_;  // by place: that of the next with its factor, or -1
};

}  // namespace jbound::certificate
