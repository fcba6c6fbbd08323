// The two ways from a stretch's survivors at the base depth to the windows that may beat a record.
// Each adds one prime at a time, and follows a residue only in regions where a test raises an
// alarm.
#pragma once

#include "comparison.hpp"
#include "jbound/windows/screen_plan.hpp"
#include "sieve_bits.hpp"

namespace jbound {

/// Where a descent begins.
struct Base {
  const Primes& primes;  ///< up to the last depth
  Int depth;
  Int origin;
};

/// For short windows. `places` are the survivors between two guards.
void descend_by_filters(const Band& band, const Base& base, std::span<const Place> places,
                        Comparison& comparison);

/// For long ones, which start at the places from 1 to `starts`.
void descend_by_screens(const ScreenedBand& band, const Base& base, const SieveBits& bits,
                        Int starts, Comparison& comparison);

}  // namespace jbound
