// Result files as the commands read and describe them.
#pragma once

#include "jbound/report/results.hpp"
#include "jbound/run/job.hpp"

namespace jbound {

/// Remarks on each that is partial.
std::vector<JobFile> open_files(const std::vector<std::string>& paths);

/// Their columns, merged.
Results results_of(std::vector<JobFile> files);

/// For commands that describe a file as it is: remarks on values that cannot be true.
void remark_on_contradiction(const ResultFile& file);

/// A few rows, and the theorems that the whole file proves.
std::string summary_text(const JobFile& file);

}  // namespace jbound
