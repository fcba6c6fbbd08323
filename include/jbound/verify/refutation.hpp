// The referee of the exhaustive search. It hears each branch and each leaf, keeps its own list of
// the cases that are still open, and recomputes each leaf's inequality from the weights alone.
// It shares no code with the search. docs/methods/weighted-search.md#the-referee says what that
// proves.
//
// A leaf costs O(k n) additions of 16 bits, and an open case memory for its conditions.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound::referee {

/// What the referee throws at a step that does not follow.
class Rejection : public std::runtime_error {
 public:
  explicit Rejection(const std::string& why) : runtime_error("the referee objects: " + why) {}
};

/// p_index is used with this class, or is not.
struct Condition {
  Int index = 0;
  Int residue = 0;
  bool equal = true;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Condition&) const = default;
};

/// The choices of classes that meet all these conditions, and leave position -1 open.
using Case = std::vector<Condition>;

/// A case that begins with this also has the choices that hold position -1.
inline constexpr Condition kAnyStart{.index = -1, .residue = -1};

/// How many ways there are to give classes to p_2 .. p_depth, and the one with a number below that.
/// Between them they leave no case out. For 1 <= depth <= 10.
Int first_case_count(Int depth);
Case first_case(Int depth, Int number);

/// The same where a prime may also be left out, which is to deny it every class.
Int any_case_count(Int depth);
Case any_case(Int depth, Int number);

/// Any `count` distinct odd primes, in place of p_2 .. p_k.
struct AnyPrimes {
  Int count = 0;
};

/// The primes that may cover: the first `count` odd ones, or any so many.
struct Moduli {
  bool any = false;
  Int count = 0;
  /// If it is not 0, no class may hold the position gap / 2 - 1 either, and that is the length.
  Int gap = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Moduli&) const = default;
};

/// Each covering of that length in the case `closed` lies in one of the cases `left`.
struct Receipt {
  Moduli moduli;
  Int length = 0;
  Case closed;
  std::vector<Case> left;
};

/// A proof, under way, that no choice of classes in some case covers 0 .. n-1.
class Refutation {
 public:
  /// That case is open, with the number 0. For 1 <= k <= 1000 and 0 <= n <= 10^6. Each condition
  /// has 2 <= index <= k and 0 <= residue < p_index, but the first may be kAnyStart.
  Refutation(Int k, Int n, const Case& whole);

  /// For 0 <= count < 1000 and 0 <= n <= 10^5. A condition names a prime below n, or one of the
  /// first `count` odd ones.
  Refutation(AnyPrimes primes, Int n, const Case& whole);

  /// Either of those, as the moduli say. With a gap they are the first primes, n is gap / 2 - 1,
  /// and a case has only the choices that leave both -1 and n open.
  Refutation(const Moduli& moduli, Int n, const Case& whole);

  /// Splits an open case. It keeps the half in which p_index has that class, and `other`, a number
  /// below 2^24 that is not open, gets the rest.
  void branch(Int number, Int other, Int index, Int residue);

  /// Closes an open case, if the weights, one for each position, show that it holds no covering.
  /// Each class of an unused prime that the case allows must weigh less than 2^15.
  void leaf(Int number, std::span<const std::uint16_t> weights);

  /// Ends the proof. The cases that are open must be just these, which are left to other proofs.
  void end(std::vector<Case> left) const;

  /// What the steps so far have shown, for an Account.
  [[nodiscard]] Receipt receipt() const;

 private:
  Case& open_case(Int number);
  [[nodiscard]] bool spares_ends(Int index, Int residue) const;
  void require_class(Int index, Int residue) const;

  Moduli moduli_;
  std::vector<Int> p_;
  Int n_;
  Case whole_;
  bool any_start_;
  std::vector<std::optional<Case>> cases_;  // by number; none if it is not open
  // For leaf(). Weights and classes have room for a last block that reaches past their end.
  std::vector<std::uint16_t> weights_;
  std::vector<std::uint16_t> open_;                  // by position: 0 if whole_ holds it
  std::vector<std::vector<std::uint16_t>> allowed_;  // by index and residue: all ones, or 0
  std::vector<int> used_;                            // by index
  std::vector<std::uint16_t> heaviest_;              // for each unused prime
};

}  // namespace jbound::referee
