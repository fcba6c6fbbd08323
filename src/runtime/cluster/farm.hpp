// The master/worker farm of every job. Rank 0 hands out units as ranks fall free, and computes too.
#pragma once

#include "engine.hpp"
#include "world.hpp"

namespace jbound {

/// The master's side of a job.
class Plan {
 public:
  virtual ~Plan() = default;

  /// A unit for a rank that has none, or none for now. The job is over when none is left and none
  /// is out.
  virtual std::optional<Message> next(int rank) = 0;

  /// Takes the result of the unit that the rank was given. Ranks finish in any order.
  virtual void merge(int rank, const Message& result) = 0;
};

/// A unit has failed. The plan has not heard of it, and is as it was.
struct WorkerError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// Called after each merge and about every millisecond. Returns false to stop.
using Heartbeat = std::function<bool(bool merged)>;

/// Rank 0's end of the farm. It dismisses the other ranks when it goes.
class Master {
 public:
  Master(World& world, WorkerFactory factory) : world_(world), factory_(std::move(factory)) {}
  ~Master();
  Master(const Master&) = delete;
  Master& operator=(const Master&) = delete;

  /// True if the plan was finished. Throws WorkerError, naming the rank. Another plan may
  /// follow one that was finished.
  bool run(Plan& plan, Message setup, const Heartbeat& heartbeat);

  /// The stop signal that any rank has caught, or 0.
  [[nodiscard]] int signal() const;

  [[nodiscard]] int ranks() const { return world_.size(); }

 private:
  World& world_;
  WorkerFactory factory_;
  int remote_signal_ = 0;
};

/// The life of every other rank: computes units until it is dismissed.
void serve(World& world, const WorkerFactory& factory);

}  // namespace jbound
