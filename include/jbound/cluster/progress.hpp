// Progress on stderr: a bar on a terminal, occasional plain lines in a log.
#pragma once

#include <chrono>
#include <functional>
#include <string>

namespace jbound {

struct Status {
  double share = 0;  ///< of the whole job, from 0 to 1
  std::string text;
};

class Progress {
 public:
  /// `status` is asked only when something is to be shown, and once now.
  Progress(bool quiet, std::function<Status()> status);

  /// Clears the bar.
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Cheap; call it often.
  void tick();

  /// Writes a line that stays, unless the text is empty or all is quiet.
  void say(const std::string& text);

  /// Seconds since construction.
  [[nodiscard]] double elapsed() const;

 private:
  std::function<Status()> status_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double first_share_;
  int width_;  // of the terminal; 0 for a log
  bool quiet_;
  double due_;
  bool drawn_ = false;
};

/// "42 s", "3 min 20 s", "5 h 12 min" or "3 d 4 h".
std::string duration_text(double seconds);

}  // namespace jbound
