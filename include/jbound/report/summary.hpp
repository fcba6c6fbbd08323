// What a result file says, in a few lines.
#pragma once

#include "jbound/report/results.hpp"

namespace jbound {

/// A few rows, and the theorems that the whole file proves.
std::string summary_text(const Document& document);

/// The attributes, the extent of each column, and the summary.
std::string info_text(const ResultFile& file);

/// The same facts as one JSON object.
std::string info_json(const ResultFile& file);

}  // namespace jbound
