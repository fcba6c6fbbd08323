// The weighted search under the referee. This is the one place where the two meet.
#pragma once

#include <functional>

#include "jbound/covering/weighted_search.hpp"

namespace jbound {

/// A part of an exhaustive search: a subtree, or a node below one.
struct Piece {
  Int subtree = 0;
  Path below = {};

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Piece&) const = default;
};

/// Whether some classes of p_2 .. p_k cover 0 .. n-1, asked of each subtree of that depth.
struct Question {
  Int k = 0;
  Int n = 0;
  Int depth = 0;
  bool scouting = false;  ///< only coverings are wanted, and "no" proves nothing
};

/// What is to search a node. Tests put faulty ones in its place.
using Searcher = std::function<SearchOutcome(const Primes&, Int k, Int n, const Path& node,
                                             const SearchOptions&)>;

/// Searches one piece. The paths of the outcome begin below the subtree, as the piece's does.
SearchOutcome search_piece(const Primes& primes, const Question& question, const Piece& piece,
                           Int budget);

/// The same outcome, but it never scouts. Throws referee::Rejection unless the referee finds its
/// covering long enough, or finds that each case of the piece is closed or is in the rest.
SearchOutcome check_piece(const Primes& primes, const Question& question, const Piece& piece,
                          Int budget, const Searcher& search = weighted_search);

}  // namespace jbound
