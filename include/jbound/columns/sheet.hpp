// A table of numbers, and its text in each export format.
#pragma once

#include <string>
#include <vector>

namespace jbound {

struct Sheet {
  std::vector<std::string> header;
  std::vector<std::vector<std::string>> rows;  ///< decimal numbers; empty where there is none
};

inline const std::vector<std::string> kSheetFormats{"csv", "json", "bfile", "gp", "latex"};

/// Throws InputError for another format, and for a b-file of more than one column after the first.
std::string sheet_text(const Sheet& sheet, const std::string& format);

}  // namespace jbound
