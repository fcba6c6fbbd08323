// A claim as a pseudo-Boolean formula: linear inequalities in variables that are 0 or 1. The claim
// is true if they have no solution.
//
// For h(3) <= 6 there is a variable for each class of 3 and of 5. Each prime has one class, none
// holds the position -1, and each of the positions 0, 1 and 2 is held: x3_0 + x5_0 >= 1, and so on.
// docs/methods/certificates.md proves that the formula says what is claimed.
#pragma once

#include <string>

#include "covering/problem.hpp"
#include "text_stream.hpp"

namespace jbound::certificate {

/// That h(k) or H(k) is at most the value; or, for the problem of a gap, that it does not occur.
struct Claim {
  Problem problem;
  Int value = 0;
  Int part = 1;  ///< it is made only for the cases of this part
  Int parts = 1;
  /// No more positions are asked for. That proves more, and far above h(k) it is cheaper.
  Int longest = kMaxSearchLength;

  /// Such as "h(24) <= 234", with no word of the part.
  [[nodiscard]] std::string text() const;
};

/// Some choices for the first odd primes, which a variable of the formula makes when it is 1.
struct Case {
  std::string variable = {};  ///< none if the case is all that there is
  Path path = {};
};

/// The constraints which say that the problem has a covering of 0 .. n-1. They are numbered in this
/// order: those of the primes, of the positions, of the open ends, and of the cases.
struct Block {
  Block(const Problem& of, Int length, Int first);

  Problem problem;
  Int n;
  Primes primes;
  Int last_index;  ///< the primes from p_2 to this have variables
  Int first_id;
  std::vector<Case> cases = {{}};
  Int case_depth = 1;  ///< the index of the last prime that the cases settle

  /// The ways to settle a prime: each class that leaves the ends open, and with a choice none.
  [[nodiscard]] std::vector<Path> choices(Int index) const;

  /// The greatest depth to which there is a covering's prime for each choice.
  [[nodiscard]] Int greatest_depth() const {
    return std::min(last_index, problem.odd_primes() + 1);
  }

  /// With a choice of primes there are two blocks. The positions of each must be held only if this
  /// variable is 1. Else there is none.
  [[nodiscard]] std::string_view guard() const;

  /// Writes the name of the variable for a class, such as x7_3.
  void name_class(TextStream& out, Int index, Int residue) const {
    out << (problem.parity == Parity::kOdd ? "u" : "x") << primes[index] << "_" << residue;
  }

  /// The numbers of the constraints: that a prime has at most one class; with a choice, that no
  /// more primes are used than allowed; and that a position is held. An equation counts as two,
  /// with its "at most" second.
  [[nodiscard]] Int prime_id(Int index) const {
    return first_id + (problem.has_choice() ? index - 2 : 2 * (index - 2) + 1);
  }
  [[nodiscard]] Int count_id() const { return prime_id(last_index) + 1; }
  [[nodiscard]] Int position_id(Int x) const {
    return prime_id(last_index) + (problem.has_choice() ? 2 : 1) + x;
  }
  [[nodiscard]] Int last_id() const;

  [[nodiscard]] bool is_divided() const { return !cases.front().variable.empty(); }
};

struct Formula {
  /// Throws InputError if the claim has fewer cases than parts. The limits are those of the search.
  explicit Formula(const Claim& of);

  Claim claim;
  std::vector<Block> blocks;  ///< one; for H(k) that of the even n, and that of the odd

  /// With two blocks, one constraint more says that one of their guards is 1.
  [[nodiscard]] Int constraints() const { return blocks.back().last_id() + std::ssize(blocks) - 1; }
};

}  // namespace jbound::certificate
