// The weights of 32 nodes side by side, one node in each lane of a vector. Adding up a class then
// takes one vector addition for each member, whatever the nodes have taken or forbidden, and no
// step looks across lanes. A round weighs every node and moves its weights a step towards closing
// it.
#pragma once

#include <algorithm>
#include <array>

#include "board.hpp"
#include "tuning.hpp"

namespace jbound::weighted {

inline constexpr int kLanes = 32;

template <typename Number>
struct alignas(64) PerLane : std::array<Number, kLanes> {};
using Lanes = PerLane<std::int16_t>;

/// The level of a position that a taken class holds. Its weight is 0.
inline constexpr std::int16_t kHeld = -1;

struct LaneState {
  struct Position {
    Lanes level;
    Lanes speed;  ///< the level's last step
  };

  struct Prime {
    Lanes unused{};  ///< all ones, or 0; 0 in an idle lane
    Lanes best{};    ///< the weight of its heaviest allowed class, or `one` if that is more
    /// By class: all ones, or 0 if it is forbidden. Empty until one is.
    std::vector<Lanes> allowed = {};
    Int forbidden = 0;      ///< how many, in all lanes
    std::int16_t band = 0;  ///< classes within this of the best get a share; from 1 to 2^14
  };

  LaneState(const Board& of, const Tuning& with);

  const Board& board;
  Tuning tuning;
  int shift = 3;         ///< from a level to a weight; 16 weights must fit 15 bits
  std::int16_t one = 0;  ///< the weight of a full level
  std::vector<Position> positions;
  std::vector<Prime> primes;

  // What a round leaves. The weights are those that it weighed; the levels have moved on.
  std::vector<Lanes> weights;
  PerLane<std::int32_t> slack{};     ///< the primes' reach less all weights; negative closes a node
  PerLane<std::int32_t> favorite{};  ///< the prime to branch on; -1 if no class outweighs `one`

  // Scratch.
  std::vector<Lanes> shares;  ///< by position; 0 between rounds
  std::vector<Lanes> sums;    ///< by class of one prime
  std::vector<std::int32_t> near_best;
};

/// One round, in each form of the vector code. lane_round.hpp is the source of all three.
void portable_round(LaneState& state);
void avx2_round(LaneState& state);
void avx512_round(LaneState& state);

using RoundFunction = void (*)(LaneState&);
RoundFunction round_function(VectorCode code);

}  // namespace jbound::weighted
