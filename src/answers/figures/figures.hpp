// What the figures show.
#pragma once

#include "axis.hpp"
#include "jbound/arith/share.hpp"
#include "known/knowledge.hpp"
#include "report/results.hpp"

namespace jbound {

struct Series {
  std::string label;
  std::string style;  ///< gnuplot's, after "with"
  std::vector<std::vector<double>> points;
};

struct Figure {
  std::string name;
  std::string title;
  Axis x;
  Axis y;
  std::string key;  ///< the place of the legend, as gnuplot names it
  std::vector<Series> series = {};
  std::vector<std::string> caption = {};  ///< lines below the picture, with no ' in them
};

/// Those of the eight figures for which the results have data. They hold no text from the files.
/// The knowledge must hold the results.
std::vector<Figure> figures_of(const Results& results, const Knowledge& knowledge,
                               const ShareListener& reach);

}  // namespace jbound
