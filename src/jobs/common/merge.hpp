// Joins the parts of a search. Their records and coverings together make the checkpoint of an
// undivided run. That run is then carried on at each k whose account has no subtree open. All that
// is left to it there is to settle the witness, and for H(k) the odd n.
#pragma once

#include "run/run.hpp"

namespace jbound {

struct Merged {
  RunResult run;
  std::vector<std::string> remarks = {};
  std::string missing = {};  ///< says what is; empty if nothing is
  std::vector<std::string> commands =
      {};  ///< that make it and merge it, without the program's name
};

/// If the output exists, it is joined too, unless it is to be overwritten. Throws InputError, with
/// the files' names, unless all are of one problem and agree where they overlap.
Merged merge_files(Master& master, const JobList& jobs, const std::vector<std::string>& paths,
                   const std::function<JobFile(const std::string&)>& open,
                   const RunOptions& options);

}  // namespace jbound
