// Progress on stderr: a bar on a terminal, occasional plain lines in a log.
#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <mutex>
#include <optional>
#include <string>

namespace jbound {

/// The share of work whose size is not known.
inline constexpr double kUnknownShare = -1;

/// In seconds, of all cores together.
struct CoreTime {
  double used = 0;
  double left = 0;
  int ranks = 1;  ///< that share what is left
};

struct Status {
  double share = 0;  ///< of the whole job, from 0 to 1
  std::string text;
  std::optional<CoreTime> time = {};  ///< if the job keeps count; it then gives the time left
};

/// One may be made while another lives. It then speaks in that one's place, and at its pace.
class Progress {
 public:
  /// `status` is asked only when something is to be shown, and once now. `advice` is said once, if
  /// more than an hour seems to be left.
  Progress(bool quiet, std::function<Status()> status, std::function<std::string()> advice = {});

  /// Clears the bar.
  ~Progress();
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  /// Cheap; call it often, from any thread.
  void tick();

  /// The share is now that of new work, which has just begun.
  void begin_again();

  /// Writes a line that stays, unless the text is empty or all is quiet.
  void say(const std::string& text) const;

  /// Seconds since construction.
  [[nodiscard]] double elapsed() const;

  /// For other output: clears the bar, and holds back all progress as long as the lock lives.
  static std::unique_lock<std::recursive_mutex> pause();

 private:
  [[nodiscard]] double seconds_left(const Status& status) const;
  void show(const Status& status, double seconds_left) const;

  std::function<Status()> status_;
  std::function<std::string()> advice_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  Status first_;
  double first_time_ = 0;  // at which the status was that
  double shown_share_ = kUnknownShare;
  int width_;  // of the terminal; 0 for a log
  bool quiet_;
  Progress* outer_ = nullptr;
  Progress* outermost_ = this;
  double due_;  // only the outermost's counts
};

/// "3 of 50 values of k to go".
std::string values_to_go(std::int64_t left, std::int64_t all);

/// "42 s", "3 min 20 s", "5 h 12 min" or "3 d 4 h".
std::string duration_text(double seconds);

/// Such as "0.52" or "3.1e+07"; and that with "core-hours" after it.
std::string hours_text(double seconds);
std::string core_hours_text(double seconds);

}  // namespace jbound
