// The weighted search under the referee. This is the one place where the two meet.
#pragma once

#include <functional>

#include "jbound/covering/weighted_search.hpp"
#include "jbound/verify/refutation.hpp"

namespace jbound {

/// A part of an exhaustive search: a subtree, or a node below one.
struct Piece {
  Int subtree = 0;
  Path below = {};

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Piece&) const = default;
};

/// Whose classes may cover.
enum class Family {
  kFirst,  ///< p_2 .. p_k, for h(k)
  kEven,   ///< any k - 1 odd primes, for the even n with k prime factors
  kOdd     ///< any k odd primes, for the odd ones
};

/// Whether some classes of the family cover 0 .. n-1, asked of each subtree of that depth.
struct Question {
  Int k = 0;
  Int n = 0;
  Int depth = 0;
  bool scouting = false;  ///< only coverings are wanted, and "no" proves nothing
  Family family = Family::kFirst;

  [[nodiscard]] bool is_of_any_primes() const { return family != Family::kFirst; }
  [[nodiscard]] Int odd_primes() const { return family == Family::kOdd ? k : k - 1; }

  [[nodiscard]] referee::Moduli moduli() const { return {is_of_any_primes(), odd_primes()}; }

  /// What "no" proves of g(n) for the family's n.
  [[nodiscard]] Int bound() const { return family == Family::kOdd ? n : 2 * n; }

  /// All that its paths and coverings can name.
  [[nodiscard]] Primes primes() const;
};

/// The depth of the subtrees on the way to an exact value.
Int exact_depth(Int k, Family family);

/// What is to search a node, for k - 1 odd primes. Tests put faulty ones in its place.
using Searcher = std::function<SearchOutcome(const Primes&, Int k, Int n, const Path& node,
                                             const SearchOptions&)>;

/// Searches one piece. The paths of the outcome begin below the subtree, as the piece's does.
SearchOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget);

/// The choices of a path, as conditions after those of a case.
referee::Case narrowed(referee::Case whole, const Path& path);

struct CheckedOutcome : SearchOutcome {
  std::optional<referee::Receipt> receipt = {};  ///< unless there is a covering
};

/// The same outcome, but it never scouts. Throws referee::Rejection unless the referee finds its
/// covering long enough, or finds that each case of the piece is closed or is in the rest.
CheckedOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget, const Searcher& search = nullptr);

}  // namespace jbound
