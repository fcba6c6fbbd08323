// `verify --full`: runs the job "recheck" on a file's searched values, and adds the outcome to the
// verdict. It writes only to a checkpoint of its own.
#pragma once

#include "run/run.hpp"
#include "sweep/part.hpp"

namespace jbound {

struct FullCheck {
  RunOptions run;  ///< with no file, it names one itself
  Part part = {};

  /// Whether the checkpoint is of no use once the check is over. The caller then removes it.
  [[nodiscard]] bool is_temporary() const { return run.file.empty() && part.is_whole(); }
};

/// For a file whose other checks have passed. If the run is stopped, the verdict stays as it is,
/// and the result says why. None if the file has no such value.
std::optional<RunResult> verify_fully(Master& master, const JobList& jobs, const JobFile& file,
                                      const VerifyOptions& options, const FullCheck& check,
                                      Verdict& verdict);

}  // namespace jbound
