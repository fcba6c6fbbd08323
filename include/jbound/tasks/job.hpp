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

  /// The groups that hold its results so far. `verify` checks these, so a file may hold no other.
  [[nodiscard]] virtual std::vector<std::string> groups() const = 0;
};

bool is_job(const std::string& name);

/// The job that the attribute "job" names.
std::unique_ptr<Job> open_job(const Document& document);

/// Checks a document from the file at `path` as resuming would, and moves the attributes that are
/// not its job's to the notes.
Document checked_result(Document document, const std::string& path);

/// Reads a file, and checks it likewise.
Document read_result(const std::string& path);

/// What the workers need of a document: its attributes and input tables. They read no file.
Message setup_message(const Document& document);

/// The WorkerFactory of every job.
Worker make_worker(const Message& setup, TableMemory& memory);

}  // namespace jbound
