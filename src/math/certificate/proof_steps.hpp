// The lines of a proof in VeriPB's format 3.0. Each step that derives a constraint returns its
// number, which goes on from those of the formula.
#pragma once

#include <array>

#include "leaf_sum.hpp"

namespace jbound::certificate {

class ProofSteps {
 public:
  /// Writes the first lines.
  ProofSteps(const Formula& formula, TextStream& out);

  /// `pol`: adds up one term or more. Neighbours with one factor are added first, so that it is
  /// written once.
  Int add_up(std::span<const Term> terms);

  /// `rup`: derives that no solution is in that case of the block and makes these further choices.
  /// That must follow by propagation. The premises are then deleted.
  Int exclude(const Block& block, const Case& within, std::span<const Choice> choices,
              std::span<const Int> premises);

  /// Writes the last lines, once every case of every block is excluded.
  void conclude();

 private:
  /// A space and the digits of a number below 10^6, ready to be copied in one step.
  struct Numeral {
    std::array<char, 7> text;
    std::uint8_t size;
  };

  TextStream& out_;
  Int last_id_;
  std::vector<Numeral> numerals_;  // of each number that a sum can have
};

}  // namespace jbound::certificate
