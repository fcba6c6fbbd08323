// The sum of constraints that closes a leaf: each position's times its weight, and each unused
// prime's times the weight of its heaviest allowed class.
//
// The search's weights have ten bits, but most leaves close with six or seven. Those take fewer
// digits, and more of them are equal. So this tries coarse roundings first.
#pragma once

#include "formula.hpp"

namespace jbound::certificate {

/// The constraint with that number, times a positive factor.
struct Term {
  std::int32_t id;
  std::int32_t factor;  ///< below kFactors
};

inline constexpr Int kFactors = 1 << 15;

class LeafSum {
 public:
  explicit LeafSum(const Block& block);

  /// Throws std::logic_error unless the weights close the node. They are 0 where it holds a
  /// position, and no class that it allows weighs 2^15.
  void find(const Path& node, std::span<const std::uint16_t> weights);

  /// What that has found. Terms with one factor stand together.
  [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }

  /// Whether the sum is a contradiction only because this class, which the node forbids, is 0.
  [[nodiscard]] bool rests_on(const Choice& forbidden) const;

 private:
  using Weight = std::uint16_t;

  /// Whether they still close the node once they are rounded so that the heaviest is `scale`.
  bool closes_with(std::span<const Weight> weights, Int heaviest, Int scale);
  [[nodiscard]] Int price_of_a_prime();
  void list_terms();
  void group_by_factor(std::span<const Term> terms);

  const Block& block_;
  std::vector<std::vector<Weight>> allowed_;  // by index and residue: all ones, or 0
  std::vector<Weight> rounded_;               // by position, and then 0
  std::vector<char> is_used_;                 // by index
  std::vector<Int> best_;                     // by index; 0 for a prime that is used
  Int left_ = 0;                              // how many more primes a covering may use
  Int price_ = 0;                             // the factor of the constraint that counts them
  Int single_ = 0;                            // the greatest weight of a position
  std::vector<Int> ranked_;
  std::vector<Term> ungrouped_;
  std::vector<std::int32_t> factors_;
  std::vector<std::int32_t> places_;  // by factor; 0 between leaves
  std::vector<Term> terms_;
};

}  // namespace jbound::certificate
