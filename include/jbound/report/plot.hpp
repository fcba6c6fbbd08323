// Draws figures with gnuplot.
#pragma once

#include "jbound/report/figures.hpp"

namespace jbound {

/// Writes NAME.dat, NAME.gp and NAME.FORMAT for each figure, and returns the pictures' paths. The
/// format is png, svg or pdf. Without gnuplot it throws, after writing the data and scripts.
std::vector<std::string> plot_figures(const std::vector<Figure>& figures,
                                      const std::string& directory, const std::string& format);

}  // namespace jbound
