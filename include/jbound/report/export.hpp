// Results as text for other programs.
#pragma once

#include "jbound/arith/share.hpp"
#include "jbound/report/results.hpp"

namespace jbound {

struct ExportOptions {
  std::string format;
  std::vector<std::string> columns = {};  ///< after k; by default p_k and all that the files hold
  Int kmin = 1;
  Int kmax = kMaxK;
  std::function<void(const std::string&)> remark = [](const std::string&) {
  };                                    ///< for what is left out
  ShareListener reach = [](double) {};  ///< of a column that takes long
};

/// The last k of the column least_start. All k up to it take about a minute.
inline constexpr Int kMaxLeastStartK = 54;

/// Every column that may follow k: those of the table, and those that are worked out here.
std::vector<std::string> export_columns();

/// Throws InputError for an unknown format or column.
std::string export_results(const Results& results, ExportOptions options);

}  // namespace jbound
