#include "activity.hpp"

#include <atomic>
#include <condition_variable>

namespace jbound {
namespace {

struct Step {
  std::string text = "starting";  // guarded by the lock of Progress::pause()
  std::atomic<double> share = kUnknownShare;
  Progress* progress = nullptr;
};

Step& present_step() {
  static Step step;
  return step;
}

void keep_ticking(const std::stop_token& stop, Progress* progress) {
  std::mutex mutex;
  std::condition_variable_any never;
  std::unique_lock lock(mutex);
  const auto is_over = [&] { return stop.stop_requested(); };
  while (!never.wait_for(lock, stop, std::chrono::milliseconds(100), is_over)) progress->tick();
}

}  // namespace

Activity::Activity(bool quiet)
    : progress_(quiet, [] {
        return Status{present_step().share, present_step().text};
      }) {
  present_step().progress = &progress_;
  if (quiet) return;
  try {
    ticker_ = std::jthread(keep_ticking, &progress_);
  } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch)
    // A limit on threads need not stop the work.
  }
}

void doing(const std::string& step) {
  const auto paused = Progress::pause();
  present_step().text = step;
  present_step().share = kUnknownShare;
  present_step().progress->begin_again();
}

void reach(double share) {
  present_step().share.store(share, std::memory_order_relaxed);
}

}  // namespace jbound
