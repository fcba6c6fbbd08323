// Work in a process of its own, which can be stopped at any moment and may crash.
#pragma once

#include <sys/types.h>

#include <csignal>
#include <functional>
#include <optional>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// A fork of the calling thread. It has none of the caller's open files, and it blocks all signals
/// but those of job control, so that the caller alone decides what Ctrl-C means.
class Child {
 public:
  using Work = std::function<std::optional<BigInt>()>;

  /// When this object or the caller's process ends, the child is killed, or else only told so.
  /// Then it must watch is_dismissed().
  enum class Ending { kKilled = SIGKILL, kTold = SIGTERM };

  /// Throws std::system_error if no process can be started.
  explicit Child(const Work& work, Ending ending = Ending::kKilled);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  /// Waits until the child has gone.
  ~Child();

  /// Waits for what the work returns. Nothing if it throws or dies, or once is_over(), if set.
  [[nodiscard]] std::optional<BigInt> answer(const std::function<bool()>& is_over) const;

  [[nodiscard]] pid_t id() const { return id_; }

  /// For the work to ask.
  static bool is_dismissed();

 private:
  Ending ending_;
  pid_t id_ = -1;
  int pipe_ = -1;
};

}  // namespace jbound
