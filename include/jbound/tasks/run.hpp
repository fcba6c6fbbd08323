// The one checkpoint mechanism: runs any job in its result file.
#pragma once

#include <limits>

#include "jbound/tasks/job.hpp"

namespace jbound {

struct RunOptions {
  std::string file;
  bool overwrite = false;
  bool quiet = false;
  /// In seconds. By default 30, or 100 times what the last checkpoint took if that is more.
  std::optional<double> checkpoint_every = {};
  double time_limit = std::numeric_limits<double>::infinity();
};

struct RunResult {
  Document document;        ///< as it now stands in the file
  bool written = false;     ///< false if the file held everything already
  std::string stop_reason;  ///< empty if the job is complete
  double seconds = 0;
};

/// `request` holds the parameters. An existing file must agree with each of them, but for a larger
/// kmax or table depth, which extends it. A file that is complete also serves a smaller one.
RunResult run_job(Master& master, const Document& request, const RunOptions& options);

}  // namespace jbound
