// What the knowledge of h and H says of g(n) for one n. docs/methods/known.md has the proofs.
#pragma once

#include "jbound/general/given_primes.hpp"
#include "knowledge.hpp"

namespace jbound {

/// The best bounds on g(n) so far.
struct GivenRange {
  struct End : Bound {
    bool is_cited = false;  ///< or else found by the search for this n
  };

  End lower = {{0}};
  End upper = {{kUnbounded}};
  Bracket witness = {};  ///< the longest covering at hand, as the lower end of a bracket

  /// Whether it has the value, and a covering that attains it.
  [[nodiscard]] bool is_settled() const { return witness.lower == upper.value; }

  /// The knowledge must have the published values. The files give witnesses. Both functions throw
  /// Contradiction if the ends cross.
  void look_up(const Knowledge& knowledge, std::span<const ResultFile> files,
               const GivenPrimes& given);
  void take_search(const Bracket& found);

 private:
  void offer(const End& below, const End& above);
};

}  // namespace jbound
