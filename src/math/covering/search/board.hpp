// What a weighted search works on: the positions that its first node leaves open, and the classes
// of the unused primes that hold two or more of them. Any prime can hold one position, so smaller
// classes need no listing. The board stays as it is while the search runs.
#pragma once

#include "covering/problem.hpp"

namespace jbound::weighted {

struct Board {
  /// Consecutive classes of one size, so that a loop of fixed length can add up each.
  struct Run {
    std::int32_t size = 0;
    std::int32_t count = 0;
  };

  struct Prime {
    Int index = 0;
    Int value = 0;
    Int first_class = 0;
    Int classes = 0;
    Int first_run = 0;
    Int runs = 0;
  };

  /// Checks the node. It lists no class that the node forbids, nor any that holds an open end.
  Board(const Primes& all, const Pool& pool, Int n, const Path& node,
        std::span<const Int> open_ends);

  /// A class's positions, by their places in `positions`.
  [[nodiscard]] std::span<const std::uint16_t> members_of(Int listed) const {
    return {members.data() + starts[listed], members.data() + starts[listed + 1]};
  }

  std::vector<Int> positions;
  std::vector<Prime> primes;  ///< the unused ones of the pool's list
  Int left = 0;               ///< how many more primes a covering may use
  std::vector<Run> runs;
  std::vector<std::int32_t> residues;  ///< by class
  std::vector<std::int32_t> starts;    ///< by class, and one more: where its members begin
  std::vector<std::uint16_t> members;
  Int largest_class = 1;

 private:
  struct Scratch;
  void list_classes(const Primes& all, Int index, const Path& node, Scratch& scratch);
};

}  // namespace jbound::weighted
