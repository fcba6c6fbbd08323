// The thread on which a rank computes, so that its main thread stays free for messages,
// checkpoints and signals however long a unit takes.
#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <optional>

#include "jbound/arith/table.hpp"
#include "message.hpp"

namespace jbound {

/// Computes one unit of a job. It may keep tables from one unit to the next.
using Worker = std::function<Message(const Message& unit)>;

/// Makes a rank's worker from the job's set-up message.
using WorkerFactory = std::function<Worker(const Message& setup, TableMemory& memory)>;

class Engine {
 public:
  struct Outcome {
    bool failed = false;
    Message message;  ///< the result, or the text of the error
  };

  /// The worker is made on the new thread, with the first unit.
  Engine(const WorkerFactory& factory, const Message& setup, TableMemory& memory);

  /// Leaves a unit in progress running; the process must then end through exit_process().
  ~Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  void start(Message unit);

  /// Sleeps until the unit is done or the time is up.
  std::optional<Outcome> wait(std::chrono::microseconds timeout);

 private:
  struct State;
  std::shared_ptr<State> state_;
};

/// Ends the process, without waiting for an abandoned unit or destroying what it uses.
[[noreturn]] void exit_process(int status);

/// The text to show for an exception.
std::string describe(const std::exception& error);

}  // namespace jbound
