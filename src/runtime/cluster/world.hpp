// The ranks of a run, and messages between them. No call here spins while it waits.
#pragma once

#include <memory>
#include <optional>

#include "jbound/arith/table.hpp"
#include "message.hpp"

namespace jbound {

enum class Tag { kBegin, kUnit, kExit, kResult, kError, kSignal, kGoodbye };

struct Envelope {
  int source = 0;
  Tag tag = Tag::kExit;
  Message message;
};

/// Without MPI the process is a world of one, at no cost.
/// Only the thread that made it may use it, except for table_memory().
class World {
 public:
  explicit World(bool start_mpi);
  ~World();
  World(const World&) = delete;
  World& operator=(const World&) = delete;

  [[nodiscard]] int rank() const { return rank_; }
  [[nodiscard]] int size() const { return size_; }

  /// Shared by the ranks of this node. It lives as long as the process.
  [[nodiscard]] TableMemory& table_memory() const { return *memory_; }

  /// Returns at once; poll() and the destructor complete the transfer.
  void send(int destination, Tag tag, Message message = {});

  /// A message that has arrived, if any.
  std::optional<Envelope> poll();

  /// Sends rank 0's message to all. Every rank calls it, after rank 0 has sent Tag::kBegin.
  void broadcast(Message& message);

 private:
  struct Mpi;
  void flush();

  std::unique_ptr<Mpi> mpi_;
  TableMemory* memory_ = &TableMemory::local();
  int rank_ = 0;
  int size_ = 1;
};

}  // namespace jbound
