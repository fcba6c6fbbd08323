// A table of numbers, and its text in each export format.
#pragma once

#include <string>
#include <vector>

namespace jbound {

struct Sheet {
  std::vector<std::string> header;
  /// Decimal numbers; empty where there is none. A cell of "primes" or "classes" is a list of them,
  /// with a space between each two.
  std::vector<std::vector<std::string>> rows;
};

inline const std::vector<std::string> kSheetFormats{"csv", "json", "bfile", "gp", "latex"};

/// Throws InputError for another format, and for a b-file of more than one number after the first.
std::string sheet_text(const Sheet& sheet, const std::string& format);

}  // namespace jbound
