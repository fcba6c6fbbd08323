// Progress for every command: whatever runs for two seconds says what it is doing.
#pragma once

#include <string>
#include <thread>

#include "cluster/progress.hpp"
#include "jbound/jbound.hpp"

namespace jbound {

/// It ticks on a thread of its own, so the work need not. There is one at a time.
class Activity {
 public:
  explicit Activity(bool quiet);

 private:
  Progress progress_;
  std::jthread ticker_;
};

/// Names the step that the command begins now. Only while there is an Activity.
void doing(const std::string& step);

/// How much of that step is done, from 0 to 1, where that can be told. Cheap.
void reach(double share);

/// Those two, for a call through the front door.
inline Watch progress_watch() {
  return {.begin = doing, .reach = reach};
}

}  // namespace jbound
