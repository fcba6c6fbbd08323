// How a long computation can be stopped without each function passing a token on. Long loops call
// interruption_point(), which costs nothing unless their thread has an Interruptible.
#pragma once

#include <functional>
#include <utility>

namespace jbound {

/// While it lives, each point in this thread calls `check`, which stops the work by throwing.
class Interruptible {
 public:
  explicit Interruptible(std::function<void()> check)
      : check_(std::move(check)), outer_(std::exchange(innermost_, this)) {}
  ~Interruptible() { innermost_ = outer_; }
  Interruptible(const Interruptible&) = delete;
  Interruptible& operator=(const Interruptible&) = delete;

  friend void interruption_point();

 private:
  static inline thread_local const Interruptible* innermost_ = nullptr;
  std::function<void()> check_;
  const Interruptible* outer_;
};

inline void interruption_point() {
  if (Interruptible::innermost_ != nullptr) Interruptible::innermost_->check_();
}

}  // namespace jbound
