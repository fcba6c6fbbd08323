// Decides whether classes of p_2 .. p_k can cover 0 .. n-1. Give each open position a weight: if
// the heaviest classes of the unused primes together weigh less than the open positions, they
// cannot cover them. The search looks for such weights, and where it finds none it branches on one
// class: take it, or forbid it. docs/methods/weighted-search.md has an example and the proofs.
#pragma once

#include <compare>
#include <optional>
#include <span>

#include "jbound/covering/covering.hpp"

namespace jbound {

inline constexpr Int kMaxSearchK = 300;
inline constexpr Int kMaxSearchLength = 32'767;

/// One side of a branch: p_index takes this class, or is forbidden to.
struct Choice {
  Int index = 0;
  Int residue = 0;
  bool forbidden = false;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the 0 of the comparison for a pointer
  auto operator<=>(const Choice&) const = default;
};

/// A node of the search, by the choices that lead to it. Paths sort in depth-first order.
using Path = std::vector<Choice>;

/// Follows a search, for instance to check it. The search starts at node 0, and uses the number of
/// a node again once that is closed.
class Tracer {
 public:
  virtual ~Tracer() = default;

  /// `node` goes on with the class taken, and `sibling` opens with it forbidden.
  virtual void branch(Int node, Int sibling, Int index, Int residue) = 0;

  /// These weights, one for each position, close the node.
  virtual void leaf(Int node, std::span<const std::uint16_t> weights) = 0;
};

/// The forms of the vector code. All give the same results.
enum class VectorCode { kPortable, kAvx2, kAvx512 };

/// Those that this processor runs, with the fastest last.
const std::vector<VectorCode>& vector_codes();

struct SearchOptions {
  Int budget = INT64_MAX;  ///< it stops after about this much work, but not before it has branched
  Tracer* tracer = nullptr;
  VectorCode code = vector_codes().back();
};

struct OpenNode {
  Path path;
  Int slack = 0;  ///< how far its weights were from closing it, in thousandths of a position
};

/// With no covering and no rest, no covering below the node leaves position -1 open.
struct SearchOutcome {
  std::optional<Covering> covering = {};  ///< of length n or more
  std::vector<OpenNode> rest = {};        ///< what the budget left unsearched, sorted by path
  Int work = 0;                           ///< counted, in steps of about a nanosecond
};

/// Searches below one node. The outcome depends on k, n, the node and the budget alone.
/// For 1 <= k <= kMaxSearchK, within the primes, and 0 <= n <= kMaxSearchLength. Each choice has
/// 2 <= index <= k and 0 <= residue < p_index, and follows none that takes a class of its prime.
/// Memory O(k n), and O(n) for each open node.
SearchOutcome weighted_search(const Primes& primes, Int k, Int n, const Path& node,
                              const SearchOptions& options = {});

/// A far quicker search that gives up on unlikely nodes. It finds most long coverings, but
/// proves nothing where it finds none. The limits are the same.
SearchOutcome scouting_search(const Primes& primes, Int k, Int n, const Path& node,
                              Int budget = INT64_MAX);

}  // namespace jbound
