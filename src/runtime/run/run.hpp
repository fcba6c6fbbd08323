// The one checkpoint mechanism: runs any job in its result file.
#pragma once

#include <limits>

#include "checkpoint.hpp"

namespace jbound {

/// Seconds between checkpoints.
inline constexpr double kUsualInterval = 30;

struct RunOptions {
  std::string file;
  bool overwrite = false;
  bool quiet = false;
  /// In seconds. By default kUsualInterval, or 100 times what the last checkpoint took if that is
  /// more.
  std::optional<double> checkpoint_every = {};
  double time_limit = std::numeric_limits<double>::infinity();
};

struct RunResult {
  JobFile file;                  ///< as it now stands
  bool written = false;          ///< false if the file held everything already
  std::string stop_reason = {};  ///< empty if the job is complete
  bool gained = false;           ///< whether any work was finished and saved
  CheckedNow checked = {};
  double seconds = 0;
  Attributes kept = {};  ///< the earlier defaults that the file has, and keeps
};

struct Difference {
  std::string name;
  Attribute one;
  Attribute other;
};

/// Between the stored forms of two runs: their jobs if those differ, and else each parameter that
/// both have.
std::vector<Difference> differences_of(const Document& one, const Document& other);

/// An existing file must agree with each parameter of the request, but for a larger extent (such as
/// kmax), which extends it. A file that is complete also serves a smaller one, and keeps its own.
/// A file with the request's earlier defaults keeps those.
RunResult run_job(Master& master, const JobList& jobs, const Request& request,
                  const RunOptions& options);

/// The loop of run_job(), for a plan that was made from that file. With no checkpoint nothing is
/// written. Unless the plan `has_all` the file's work, the file stays partial.
RunResult carry_on(Master& master, Checkpoint* checkpoint, JobFile file, JobPlan& plan,
                   const RunOptions& options, bool has_all = true);

}  // namespace jbound
