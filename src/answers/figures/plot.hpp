// Draws figures with gnuplot.
#pragma once

#include "figures.hpp"

namespace jbound {

struct PictureFormat {
  const char* name;      ///< and the ending of the file
  const char* terminal;  ///< gnuplot's
};

inline constexpr PictureFormat kPictureFormats[] = {
    {"png", "pngcairo size 900,560 font 'sans,12'"},
    {"svg", "svg size 900,560 font 'sans,13' background 'white'"},
    {"pdf", "pdfcairo size 9in,5.6in font 'sans,16'"},
};

/// Writes NAME.dat, NAME.gp and NAME.FORMAT for each figure, and returns the pictures' paths.
/// Without gnuplot it throws, after writing the data and scripts. A file that cannot be written
/// whole is left as it was, and that throws too.
std::vector<std::string> plot_figures(const std::vector<Figure>& figures,
                                      const std::string& directory, const PictureFormat& format);

}  // namespace jbound
