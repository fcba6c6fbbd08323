// The inner loop of the scan: one filter for all residues of a prime at once.
#pragma once

#include <array>
#include <span>

#include "jbound/windows/scan_plan.hpp"

namespace jbound {

using Place = std::int32_t;

/// Places are below this, so that a product with a 32-bit reciprocal divides exactly.
inline constexpr Int kMaxPlace = 1 << 25;

/// floor(slope * place), modulo 2^16. Differences between near places are exact.
inline std::int16_t slope_score(Int slope, Place place) {
  return static_cast<std::int16_t>(
      (static_cast<std::uint32_t>(slope) * static_cast<std::uint32_t>(place)) >> kSlopeBits);
}

/// Lane r drops the places that are r mod p. Going from one place to the next scores
/// side * (32 if the next is kept, less the slope's share of the gap).
class LaneFilter {
 public:
  static constexpr Int kChunk = 32;
  static constexpr Int kLanes = 64;

  LaneFilter(Int p, Side side, const Filter& filter);

  /// Chunk j holds the places from index kChunk j + 1 on. Bit r of alarms()[j] is set if, in lane
  /// r, a run of steps that ends in the chunk may reach the threshold. `places` rise.
  void run(std::span<const Place> places);

  [[nodiscard]] std::span<const std::uint64_t> alarms() const { return {alarms_.data(), chunks_}; }

  /// The last run's places mod p, but for the first.
  [[nodiscard]] const std::uint8_t* residues() const { return residues_.data(); }

  struct alignas(64) Lanes : std::array<std::int16_t, kLanes> {};

 private:
  Int p_;
  Side side_;
  Int slope_;
  Lanes thresholds_{};
  std::vector<Lanes> drops_;  // what a place with each residue changes in each lane
  std::vector<std::int16_t> steps_;
  std::vector<std::uint8_t> residues_;
  std::vector<std::uint64_t> alarms_;
  std::size_t chunks_ = 0;
};

}  // namespace jbound
