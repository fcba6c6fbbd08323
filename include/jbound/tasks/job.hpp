// What a job must say to be run, checkpointed and resumed.
#pragma once

#include "jbound/cluster/farm.hpp"
#include "jbound/cluster/progress.hpp"
#include "jbound/store/document.hpp"

namespace jbound {

/// Made from a document: a new one that holds only parameters, or a checkpoint. The constructor
/// checks all that it reads, throws InputError, and computes nothing long.
class Job : public Plan {
 public:
  /// Writes the results so far, and the "state" group that resuming needs.
  virtual void save(Document& document) const = 0;

  [[nodiscard]] virtual Status status() const = 0;
};

bool is_job(const std::string& name);

/// The job that the attribute "job" names.
std::unique_ptr<Job> open_job(const Document& document);

/// Reads a file, and checks it as resuming would.
Document read_result(const std::string& path);

/// What the workers need of a document: its attributes and input tables. They read no file.
Message setup_message(const Document& document);

/// The WorkerFactory of every job.
Worker make_worker(const Message& setup, TableMemory& memory);

}  // namespace jbound
