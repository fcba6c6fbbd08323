// The constants of the weighted search's guesses. No proof depends on them, but the tree does. So a
// change to any alters the witnesses that the search finds, and the bounds that `refute --effort`
// picks. One that reaches kProofTuning needs a new kSearchVersion.
#pragma once

#include <array>

#include "jbound/arith/integer.hpp"

namespace jbound::weighted {

/// The greatest level. A weight is a level with its last few bits dropped, so that no class weighs
/// 2^15 or more, and small steps still add up.
inline constexpr std::int16_t kFullLevel = 8192;

/// Each prime shares this out among the classes near its heaviest.
inline constexpr std::int16_t kWholeShare = 256;
inline constexpr Int kLargeBoard = 1000;  ///< positions; a larger one wants more while it has slack

/// A search's first node inherits no weights, and has so many rounds more than the others.
inline constexpr Int kFirstRounds = 5;

/// It branches on the prime with the greatest (best - one)^kExcessPower times the best's share.
inline constexpr std::int32_t kExcessPower = 4;

/// On the way to a covering the slack falls slowly, and most other nodes have little. So a scout
/// wants a slack of one position for each kTakenPerSlack primes that must still take a class before
/// kScoutedPercent of all have one.
inline constexpr Int kScoutedPercent = 34;
inline constexpr Int kTakenPerSlack = 3;

/// The defaults are fitted together, to the counted work on sampled subtrees at k = 62, 100 and
/// 200.
struct Tuning {
  /// Of each position, at a search's first node.
  std::int16_t first_level = 5734;

  /// Classes within a band of the heaviest get a share. The more members a class has, the more one
  /// step moves it, so the band, in levels, grows with their mean number.
  Int band = 320;
  Int band_per_member = 116;

  /// A position's level is pushed by what its shares lack of the first, or exceed it by, up to the
  /// second.
  std::int16_t wanted_share = 258;
  std::int16_t most_surplus = 413;

  /// In units of 2^-15: the push for a unit of share, what is kept of the last step, and how much
  /// of the push acts twice.
  std::int16_t rate = 24'500;
  std::int16_t momentum = 23'600;
  std::int16_t look_ahead = 6500;

  /// A node branches after its first, second, ... round if its slack is over so many millionths of
  /// the board's positions; the last holds for later rounds too. From the second on, so many
  /// percent of the slack's last fall are taken off it first. After so many more rounds it always
  /// branches.
  std::array<Int, 4> hopeless{17'500, 4500, 2250, 500};
  Int trend = 0;
  Int more_rounds = 4;

  /// Forbidding a class makes its positions harder to cover, so their levels rise by this.
  std::int16_t forbidden_rise = 140;

  /// From this k on it may be widened(). Below, a sweep is quick without, and the shipped exact
  /// values have their records.
  Int first_wide_k = 69;

  bool is_wide = false;  ///< by widened()
};

/// Fitted to the time under the referee at k = 62, 67, 100 and 200. A leaf costs as much as several
/// rounds there, so this takes more and smaller steps, for a smaller tree.
inline constexpr Tuning kProofTuning{.band = 165,
                                     .band_per_member = 92,
                                     .most_surplus = 340,
                                     .rate = 15'500,
                                     .momentum = 23'900,
                                     .look_ahead = 1400,
                                     .hopeless = {33'000, 5800, 400, 400},
                                     .trend = 850,
                                     .more_rounds = 12,
                                     .forbidden_rise = 100};

/// Fitted to the size and time of written proofs at k = 30, 45 and 100. Each leaf is a line that a
/// checker must read, so this takes smaller steps still. That spares a fifth of them, in the same
/// time.
inline constexpr Tuning kWrittenTuning = [] {
  Tuning tuning = kProofTuning;
  tuning.band = 110;
  tuning.band_per_member = 65;
  tuning.rate = 13'000;
  tuning.hopeless = {45'000, 8000, 400, 400};
  tuning.trend = 2200;
  tuning.more_rounds = 30;
  tuning.first_wide_k = 1;
  return tuning;
}();

/// With a choice of primes, a prime counts as far as it outweighs a full level. So a full level
/// should be about the weight of a class of the last prime that is used, p_k. From this many
/// hundredths of a position in such a class, the weights must be well below it.
inline constexpr Int kWideClass = 227;

/// For so many hundredths: levels and steps are smaller in proportion. The first level falls with
/// the square, since from above the levels gather speed and sink too far.
constexpr Tuning widened(Tuning tuning, Int class_size) {
  constexpr Int kUsualClass = 182;
  const auto shrink = [=](auto& value) {
    value = static_cast<std::remove_reference_t<decltype(value)>>(value * kUsualClass / class_size);
  };
  tuning.is_wide = true;
  tuning.first_level = static_cast<std::int16_t>(tuning.first_level * kWideClass / class_size);
  shrink(tuning.first_level);
  shrink(tuning.band_per_member);
  shrink(tuning.rate);
  shrink(tuning.forbidden_rise);
  for (Int& slack : tuning.hopeless) shrink(slack);
  return tuning;
}

}  // namespace jbound::weighted
