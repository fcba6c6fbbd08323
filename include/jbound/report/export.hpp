// Results as text for other programs.
#pragma once

#include "jbound/report/results.hpp"

namespace jbound {

struct ExportOptions {
  std::string format;
  std::vector<std::string> columns;  ///< after k; by default p_k and all that the files hold
};

/// Every column that may follow k: those of the table, and those that are worked out here.
std::vector<std::string> export_columns();

/// Throws InputError for an unknown format or column.
std::string export_results(const Results& results, const ExportOptions& options);

}  // namespace jbound
