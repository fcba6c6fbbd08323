// Another program, such as gnuplot or gzip, that reads what we send it.
#pragma once

#include <sys/types.h>

#include <optional>
#include <vector>

#include "system_call.hpp"

namespace jbound {

class Coprocess {
 public:
  /// Looks for it on the PATH. It writes to `output`, or else back to channel(). Throws
  /// std::system_error if it does not start.
  explicit Coprocess(std::vector<std::string> words, std::optional<int> output = {});

  /// Ends one that has not finished.
  ~Coprocess();
  Coprocess(const Coprocess&) = delete;
  Coprocess& operator=(const Coprocess&) = delete;

  [[nodiscard]] int channel() const { return channel_; }

  /// False if it has left.
  bool send(std::string_view bytes);
  void end_input();

  /// Waits for its end, and says whether it has succeeded.
  bool finish();

 private:
  Descriptor channel_;
  pid_t child_ = 0;
};

}  // namespace jbound
