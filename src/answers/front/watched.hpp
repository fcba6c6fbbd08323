// A caller's Watch, for the length of one call through the front door.
#pragma once

#include <chrono>

#include "arith/interruption.hpp"
#include "jbound/jbound.hpp"

namespace jbound {

/// While it lives, the interruption points of this thread ask the watch, at a bounded rate.
class Watched {
 public:
  explicit Watched(const Watch& watch) : watch_(watch) { ask(); }

  void begin(const std::string& step) const {
    if (watch_.begin) watch_.begin(step);
  }
  void reach(double share) const {
    if (watch_.reach) watch_.reach(share);
  }

  static constexpr std::chrono::milliseconds kPause{10};

 private:
  void ask() {
    if (!watch_.interrupt) return;
    const auto now = std::chrono::steady_clock::now();
    if (now < due_) return;
    due_ = now + kPause;
    if (watch_.interrupt()) throw Interrupted();
  }

  const Watch& watch_;
  std::chrono::steady_clock::time_point due_ = {};
  Interruptible interruptible_{[this] { ask(); }};
};

}  // namespace jbound
