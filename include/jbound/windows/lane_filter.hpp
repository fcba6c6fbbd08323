// The inner loop of the scan: one filter for all residues of a prime at once.
#pragma once

#include <array>
#include <span>

#include "jbound/windows/scan_plan.hpp"

namespace jbound {

using Place = std::int32_t;

/// Places are below this, so that a product with a 32-bit reciprocal divides exactly.
inline constexpr Int kMaxPlace = 1 << 25;

/// Lane r drops the places that are r mod p. Going from one place to the next scores
/// side * (32 if the next is kept, less the rise of floor(slope * place)).
class LaneFilter {
 public:
  static constexpr Int kLanes = 64;

  /// For 3 <= p < kLanes, a slope from 0 to kMaxSlope, and any thresholds.
  LaneFilter(Int p, Side side, const Filter& filter);

  /// Chunk j holds the places from index 32 j + 1 on. Bit r of alarms()[j] is set if, in lane r, a
  /// run of steps that ends in the chunk may reach its threshold. `places` do not fall, and are
  /// from 0 to kMaxPlace - 1.
  void run(std::span<const Place> places);

  [[nodiscard]] std::span<const std::uint64_t> alarms() const { return work_.alarms; }

  /// The last run's places mod p, but for the first.
  [[nodiscard]] const std::uint8_t* residues() const { return work_.residues.data(); }

  using Score = std::int16_t;
  struct alignas(64) Lanes : std::array<Score, kLanes> {};

  /// What the vector code reads and writes.
  struct Work {
    Score threshold = 0;
    Int nearest = 0;
    std::vector<Score> by_distance;
    std::vector<Lanes> drops;  // what a place with each residue changes in each lane
    std::vector<Score> steps;
    std::vector<std::uint8_t> residues;
    std::vector<Lanes> lows;  // the least running sum in each chunk, modulo 2^16
    std::vector<std::uint64_t> alarms;
  };

 private:
  Int p_;
  Side side_;
  Int slope_;
  Work work_;
};

}  // namespace jbound
