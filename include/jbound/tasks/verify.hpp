// Re-proves what a result file claims, on the farm.
#pragma once

#include "jbound/tasks/job.hpp"

namespace jbound {

struct VerifyOptions {
  Int sample = 0;  ///< how many values of each column to check; 0 for all
  Int seed = 1;
  bool quiet = false;
  std::string tables = {};  ///< a table file to compare with, besides the built-in tables
};

struct Verdict {
  std::vector<std::string> checked;
  std::vector<std::string> trusted;
  std::vector<std::string> failures;  ///< empty if every check passed
};

/// Throws if a signal stops it.
Verdict verify_document(Master& master, const Document& document, const VerifyOptions& options);

Worker verify_worker(const Document& document, TableMemory& memory);

}  // namespace jbound
