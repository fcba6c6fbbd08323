// The constants of the weighted search's guesses. No proof depends on them. They were fitted
// together, to the counted work on sampled subtrees at k = 62, 100 and 200. A change to any alters
// the witnesses that the search finds, and the bounds that `refute --effort` picks.
#pragma once

#include <array>

#include "jbound/arith/integer.hpp"

namespace jbound::weighted {

/// The greatest level. A weight is a level with its last few bits dropped, so that no class weighs
/// 2^15 or more, and small steps still add up.
inline constexpr std::int16_t kFullLevel = 8192;
inline constexpr std::int16_t kFirstLevel = 5734;

/// Each prime shares this out among the classes within a band of its heaviest. The more members a
/// class has, the more one step moves it, so the band, in levels, grows with their mean number.
inline constexpr std::int16_t kWholeShare = 256;
inline constexpr Int kBand = 320;
inline constexpr Int kBandPerMember = 116;

/// A position's level is pushed by what its shares lack of the first, or exceed it by, up to the
/// second.
inline constexpr std::int16_t kWantedShare = 258;
inline constexpr std::int16_t kMostSurplus = 413;
inline constexpr Int kLargeBoard = 1000;  ///< positions; a larger one wants more while it has slack

/// In units of 2^-15: the push for a unit of share, what is kept of the last step, and how much of
/// the push acts twice.
inline constexpr std::int16_t kRate = 24'500;
inline constexpr std::int16_t kMomentum = 23'600;
inline constexpr std::int16_t kLookAhead = 6500;

/// A node branches after its first, second, ... round if its slack is over so many millionths of
/// the board's positions, and after one more round in any case. A search's first node inherits no
/// weights, and has some rounds before those.
inline constexpr std::array<Int, 4> kHopeless{17'500, 4500, 2250, 500};
inline constexpr Int kFirstRounds = 5;

/// It branches on the prime with the greatest (best - one)^kExcessPower times the best's share.
inline constexpr std::int32_t kExcessPower = 4;

/// Forbidding a class makes its positions harder to cover, so their levels rise by this.
inline constexpr std::int16_t kForbiddenRise = 140;

/// On the way to a covering the slack falls slowly, and most other nodes have little. So a scout
/// wants a slack of one position for each kTakenPerSlack primes that must still take a class before
/// kScoutedPercent of all have one.
inline constexpr Int kScoutedPercent = 34;
inline constexpr Int kTakenPerSlack = 3;

}  // namespace jbound::weighted
