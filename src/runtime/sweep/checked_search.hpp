// The weighted search under the referee. This is the one place where the two meet.
#pragma once

#include <functional>

#include "covering/search/solve.hpp"
#include "question.hpp"

namespace jbound {

/// A part of an exhaustive search: a subtree, or a node below one.
struct Piece {
  Int subtree = 0;
  Path below = {};

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Piece&) const = default;
};

/// What is to search a node, as prove() does. Tests put faulty ones in its place.
using Searcher = std::function<SearchOutcome(const Problem&, const Primes&, Int n, const Path& node,
                                             const SearchOptions&)>;

struct PieceOutcome : SearchOutcome {
  std::uint32_t digest = 0;  ///< of each branch and leaf in turn, and of the work
  std::optional<referee::Receipt> receipt = {};  ///< if it was checked, unless there is a covering
};

/// Searches one piece. The paths of the outcome begin below the subtree, as the piece's does.
PieceOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                          Int budget);

/// Whether the referee finds that it has a class for each odd prime, and that they cover 0 .. n-1,
/// and for a gap no more.
bool is_covered(const Problem& problem, const Residues& witness, Int n);

/// The choices of a path, as conditions after those of a case.
referee::Case narrowed(referee::Case whole, const Path& path);

/// The same outcome, but it never scouts. Throws referee::Rejection unless the referee finds its
/// covering long enough, or finds that each case of the piece is closed or is in the rest.
PieceOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                         Int budget, const Searcher& search = prove);

}  // namespace jbound
