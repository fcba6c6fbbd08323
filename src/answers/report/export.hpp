// Results as text for other programs.
#pragma once

#include "jbound/arith/share.hpp"
#include "known/knowledge.hpp"
#include "results.hpp"

namespace jbound {

struct ExportOptions {
  std::string format;
  std::vector<std::string> columns = {};  ///< after k; by default p_k and all that the files hold
  bool lists_longest_runs = false;        ///< with a row for each of them, and not for each k
  bool lists_gap_witnesses = false;       ///< likewise
  Int kmin = 1;
  std::optional<Int> kmax = {};
  std::function<void(const std::string&)> remark = [](const std::string&) {
  };                                    ///< for what is left out
  ShareListener reach = [](double) {};  ///< of a column that takes long

  [[nodiscard]] bool wants(Int k) const { return kmin <= k && k <= kmax.value_or(kMaxK); }
};

/// Every column that may follow k: those of the table, and those that are worked out here.
std::vector<std::string> export_columns();

/// The knowledge must hold the results. Throws InputError for an unknown format or column, and if
/// there is no row.
std::string export_results(const Results& results, const Knowledge& knowledge,
                           ExportOptions options);

}  // namespace jbound
