// Follows the search, as the referee does, and writes each leaf as two steps of a proof.
//
// A *chain* is a node and what becomes of it as one class after another is forbidden. It ends in a
// leaf, and each class that it forbids starts a chain with that class taken. The leaf gives a sum.
// Once those other chains are excluded too, propagation forbids their classes, and the sum is a
// contradiction. That excludes the chain.
//
// The lanes close nodes in no fixed order, so a class that was forbidden above a chain may not be
// excluded yet. The chain's clause names those of them on which some sum below it rests.
#pragma once

#include "proof_steps.hpp"

namespace jbound::certificate {

class ProofTracer final : public Tracer {
 public:
  ProofTracer(const Block& block, ProofSteps& steps) : block_(block), steps_(steps), sum_(block) {}

  /// The next search is below that node, whose path begins with the case's.
  void begin(const Case& within, const Path& node);

  void branch(Int node, Int sibling, Int index, Int residue) override;
  void leaf(Int node, std::span<const std::uint16_t> weights) override;

  /// The number of the clause that excludes that node. Throws std::logic_error if any is left open.
  [[nodiscard]] Int clause() const;

 private:
  static constexpr Int kNone = -1;

  struct Chain {
    Int parent = kNone;
    Path path = {};                  // to its open node, or its leaf
    std::vector<char> needed = {};   // by choice on the way to its first: whether its clause has it
    std::vector<Int> premises = {};  // the clauses of the chains that it started, and its sum
    Int unfinished = 0;              // how many premises are still to come

    void start_at(const Path& node, const std::optional<Choice>& taken);
  };

  Int new_chain(Int parent);

  /// Writes the clause of a chain that has all its premises, and returns its number.
  Int exclude(Int number);

  const Block& block_;
  ProofSteps& steps_;
  LeafSum sum_;
  const Case* case_ = nullptr;
  std::vector<Chain> chains_;
  std::vector<Int> spare_;     // the numbers of chains that are excluded
  std::vector<Int> chain_of_;  // by node
  Path named_;
  Int clause_ = kNone;
};

}  // namespace jbound::certificate
