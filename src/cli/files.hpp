// Result files as the commands find, read and describe them.
#pragma once

#include "report/results.hpp"
#include "run/job.hpp"

namespace jbound {

using Paths = std::vector<std::string>;

bool is_directory(const std::string& path);

/// The files *.h5 in it, in order. "" is the current directory.
Paths result_paths_in(const std::string& directory);

/// With the result files of each directory in its place. Throws InputError if one has none.
Paths expanded(const Paths& paths);

JobFile open_file(const std::string& path);

/// Remarks on each that is partial.
std::vector<JobFile> open_files(const Paths& paths);

/// For a command that takes each file by itself, so that a bad one among several stops no other.
/// It opens all first, and then calls `take` on each. It remarks on each InputError, and returns
/// how many files gave one.
Int for_each_file(const Paths& paths, const std::function<void(const JobFile&)>& take);

/// If some file has columns by k, drops those that have none, with a remark.
void keep_those_with_columns(std::vector<JobFile>& files);

/// Their columns, merged.
Results results_of(std::vector<JobFile> files);

/// A few rows, what the referee has checked, and the theorems that the whole file proves. `now` is
/// for a job that has just run on it.
std::string summary_text(const JobFile& file, const std::optional<CheckedNow>& now = {});

}  // namespace jbound
