// The range and the ticks of a figure's axis, with numbers as a mathematician writes them.
#pragma once

#include <optional>
#include <string>

namespace jbound {

struct Axis {
  enum Scale { kWhole, kLinear, kLogarithmic };  ///< kWhole has ticks at integers only

  std::string label;
  Scale scale = kWhole;
  std::optional<double> low = {};  ///< by default, the tick at or below the data
  std::optional<double> high = {};
};

/// gnuplot's commands for the axis 'x' or 'y', whose data lie from least to most. On a logarithmic
/// axis they must be positive.
std::string axis_commands(char name, const Axis& axis, double least, double most);

}  // namespace jbound
