// The jobs of a program, and the way from a file or a set-up message to the right one.
#pragma once

#include "job.hpp"

namespace jbound {

/// What the ranks are to do for a job.
enum class Duty { kCompute, kJudge };

/// The one broadcast of a run, from which JobList::workers() makes each rank's worker.
Message setup_message(const Request& request, Duty duty);

class JobList {
 public:
  explicit JobList(std::vector<JobKind> kinds);

  [[nodiscard]] const std::vector<JobKind>& kinds() const { return kinds_; }

  /// Throws InputError if there is none.
  [[nodiscard]] const JobKind& named(const std::string& name) const;

  /// All that some job writes. Whatever else a file holds is its user's.
  [[nodiscard]] const DatasetNames& datasets() const { return datasets_; }

  /// Checks a file as resuming would, and moves the attributes that are not its job's to the notes.
  [[nodiscard]] JobFile checked(ResultFile file) const;

  /// Reads a file, and checks it likewise.
  [[nodiscard]] JobFile open(const std::string& path) const;

  /// The list must outlive the factory.
  [[nodiscard]] WorkerFactory workers() const;

 private:
  std::vector<JobKind> kinds_;
  DatasetNames datasets_;
};

}  // namespace jbound
