#include "depths.hpp"

#include <fmt/format.h>

namespace jbound {
namespace {

ExtremeWindows stored_side(const Document& document, Int depth, Side side, Int length) {
  const std::vector<Int>& counts = document.dataset(counts_path(depth, side));
  const std::vector<Int>& starts = document.dataset(starts_path(depth, side));
  bool sound = std::ssize(counts) == length + 1 && counts[0] == 0;
  for (Int n = 1; sound && n <= length; ++n) {
    sound = counts[n] == counts[n - 1] || counts[n] == counts[n - 1] + 1;
  }
  sound = sound && std::ssize(starts) == counts.back() + 1;
  for (const Int start : starts) sound = sound && start % 2 == 1 && start < Int{1} << 62;
  if (!sound) throw InputError(fmt::format("/{} is not a window table", counts_path(depth, side)));
  return {counts, starts};
}

}  // namespace

std::string counts_path(Int depth, Side side) {
  return fmt::format("depth_{}/{}", depth, side == kMost ? "most" : "least");
}

std::string starts_path(Int depth, Side side) {
  return counts_path(depth, side) + "_start";
}

FinishedDepths stored_depths(const Document& document, const TablesParameters& parameters) {
  FinishedDepths depths;
  for (Int depth = parameters.first_depth();
       depth <= parameters.depth && document.datasets.contains(counts_path(depth, kLeast));
       ++depth) {
    depths[depth] = {stored_side(document, depth, kLeast, parameters.odd_length()),
                     stored_side(document, depth, kMost, parameters.odd_length())};
  }
  return depths;
}

void set_depths(Document& document, const FinishedDepths& depths) {
  for (const auto& [depth, finished] : depths) {
    for (const Side side : kSides) {
      document.datasets[counts_path(depth, side)] = finished.on(side).counts;
      document.datasets[starts_path(depth, side)] = finished.on(side).starts;
    }
  }
}

WindowTables counts_of(const FinishedDepths& depths) {
  WindowTables tables;
  for (const auto& [depth, finished] : depths) {
    tables[depth] = {finished.least.counts, finished.most.counts};
  }
  return tables;
}

}  // namespace jbound
