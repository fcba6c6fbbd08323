// The units of the job "tables", and their result.
#pragma once

#include "cluster/message.hpp"
#include "jbound/windows/scan.hpp"

namespace jbound {

/// Finds good records to begin a depth with, on one side.
struct SeedUnit {
  Int number = 0;  ///< among the units of its depth
  Int depth = 0;
  Side side = kLeast;
  std::vector<Window> before;  ///< the extreme windows of the depth before, if this is a deep one

  void serialize(auto& archive, unsigned) { carry(archive, number, depth, side, before); }
};

/// Scans a stretch of starts for windows that beat the records. The bands carry the records so far,
/// which is how ranks share them.
struct ScanUnit {
  Int number = 0;
  Int base = 0;
  Stretch stretch;
  std::vector<ScreenedBand> bands;

  void serialize(auto& archive, unsigned) { carry(archive, number, base, stretch, bands); }
};

using TablesUnit = std::variant<SeedUnit, ScanUnit>;

/// The best windows that a unit has found.
struct TablesResult {
  std::vector<Window> least;
  std::vector<Window> most;

  void serialize(auto& archive, unsigned) { carry(archive, least, most); }
};

void serialize(auto& archive, Window& window, unsigned) {
  auto& [count, length, start] = window;
  carry(archive, count, length, start);
}

void serialize(auto& archive, Stretch& stretch, unsigned) {
  auto& [first, size] = stretch;
  carry(archive, first, size);
}

void serialize(auto& archive, Filter& filter, unsigned) {
  auto& [slope, threshold, nearest, by_distance] = filter;
  carry(archive, slope, threshold, nearest, by_distance);
}

void serialize(auto& archive, Band& band, unsigned) {
  auto& [side, longest, first_count, marks, filters] = band;
  carry(archive, side, longest, first_count, marks, filters);
}

void serialize(auto& archive, Screen& screen, unsigned) {
  auto& [remaining, depth, weight, slope, rows, nearest, by_distance] = screen;
  carry(archive, remaining, depth, weight, slope, rows, nearest, by_distance);
}

void serialize(auto& archive, ScreenedBand& screened, unsigned) {
  auto& [band, screens] = screened;
  carry(archive, band, screens);
}

}  // namespace jbound
