// A table of numbers, and its text in each export format.
#pragma once

#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

struct Sheet {
  std::vector<std::string> header;
  /// Decimal numbers; empty where there is none. Some columns, such as "primes", hold lists.
  std::vector<std::vector<std::string>> rows;
};

/// With a space between each two. An empty list is not an empty cell, though CSV writes it so.
std::string list_cell(const std::vector<Int>& numbers);

inline const std::vector<std::string> kSheetFormats{"csv", "json", "bfile", "gp", "latex"};

/// Throws InputError for another format, and for a b-file of more than one number after the first.
void require_shape(const std::vector<std::string>& header, const std::string& format);

/// An export with no row would look like a result, so it is refused.
InputError no_rows(const std::string& why = "the run has no result yet; --resume carries it on");

/// Throws either.
std::string sheet_text(const Sheet& sheet, const std::string& format);

}  // namespace jbound
