#include "progress.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace jbound {
namespace {

// In seconds.
constexpr double kFirstLine = 2;
constexpr double kFirstRate = 0.5;  // to measure one over
constexpr double kBarInterval = 0.2;
constexpr double kLongRun = 3600;
/// Units that are out have no time yet. So the pace begins from this long at a core for each rank.
constexpr double kTrustedStart = 30;

/// What all threads share of stderr.
struct Display {
  std::recursive_mutex mutex;
  Progress* innermost = nullptr;
  bool has_bar = false;
};

Display& display() {
  static Display only;
  return only;
}

/// Under mpirun stderr is never a terminal and stdout always is, but it has a width only when the
/// user has one.
int terminal_width() {
  const bool under_mpirun = std::getenv("OMPI_COMM_WORLD_SIZE") != nullptr;
  winsize size{};
  if (ioctl(under_mpirun ? STDOUT_FILENO : STDERR_FILENO, TIOCGWINSZ, &size) != 0) return 0;
  return size.ws_col == 0 && !under_mpirun ? 80 : size.ws_col;
}

}  // namespace

std::string values_to_go(std::int64_t left, std::int64_t all) {
  return fmt::format("{} of {} values of k to go", left, all);
}

std::string duration_text(double seconds) {
  if (seconds < 9.95) return fmt::format("{:.1f} s", seconds);
  const auto whole = std::llround(std::min(seconds, 1e15));
  if (whole < 60) return fmt::format("{} s", whole);
  if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
  if (whole < 86400) return fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
  return fmt::format("{} d {} h", whole / 86400, whole / 3600 % 24);
}

std::string hours_text(double seconds) {
  const double hours = seconds / 3600;
  if (hours < 99.5 || hours >= 1e6) return fmt::format("{:.2g}", hours);
  const double unit = std::pow(10, std::floor(std::log10(hours)) - 1);
  return fmt::format("{:.0f}", std::round(hours / unit) * unit);
}

std::string core_hours_text(double seconds) {
  return hours_text(seconds) + " core-hours";
}

Progress::Progress(bool quiet, std::function<Status()> status, std::function<std::string()> advice)
    : status_(std::move(status)),
      advice_(std::move(advice)),
      first_(status_()),
      width_(terminal_width()),
      quiet_(quiet),
      due_(kFirstLine) {
  const auto paused = pause();
  outer_ = std::exchange(display().innermost, this);
  if (outer_ == nullptr) return;
  outermost_ = outer_->outermost_;
  const double now = outermost_->elapsed();
  outermost_->due_ = width_ > 0 ? now + kBarInterval : std::max(outermost_->due_, now + kFirstRate);
}

Progress::~Progress() {
  const auto paused = pause();
  display().innermost = outer_;
}

std::unique_lock<std::recursive_mutex> Progress::pause() {
  std::unique_lock lock(display().mutex);
  if (std::exchange(display().has_bar, false)) std::fputs("\r\033[K", stderr);
  return lock;
}

double Progress::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Progress::begin_again() {
  const std::lock_guard lock(display().mutex);
  first_ = {};
  shown_share_ = kUnknownShare;
  first_time_ = elapsed();
}

void Progress::say(const std::string& text) const {
  if (quiet_ || text.empty()) return;
  const auto paused = pause();
  std::fputs(fmt::format("jbound: {}\n", text).c_str(), stderr);
}

void Progress::tick() {
  const std::lock_guard lock(display().mutex);
  const double now = outermost_->elapsed();
  if (quiet_ || display().innermost != this || now < outermost_->due_) return;
  outermost_->due_ = now + (width_ > 0 ? kBarInterval : std::clamp(now, 8.0, 1800.0));

  Status status = status_();
  // A share is a guess, and a better guess may be less. But work that is done stays done.
  status.share = shown_share_ = std::clamp(status.share, shown_share_, 1.0);
  const double left = seconds_left(status);
  show(status, left);
  if (left > kLongRun && now >= kFirstLine && advice_) say(std::exchange(advice_, {})());
}

/// At the pace so far. Negative if there is none yet.
double Progress::seconds_left(const Status& status) const {
  const double spent = elapsed() - first_time_;
  if (status.time && first_.time) {
    const double used = status.time->used - first_.time->used;
    const double cores = (used + kTrustedStart * status.time->ranks) / (spent + kTrustedStart);
    return status.time->left / cores;
  }
  const double gained = status.share - std::max(0.0, first_.share);
  return gained > 0 ? spent * (1 - status.share) / gained : -1;
}

/// `seconds_left` is negative if it is not known.
void Progress::show(const Status& status, double seconds_left) const {
  const bool is_measured = status.share > kUnknownShare;
  const double share = std::max(0.0, status.share);
  const std::string so_far = duration_text(outermost_->elapsed());
  std::string line = status.text;
  if (is_measured) {
    line = fmt::format("{:5.1f}%, {} left{}{}", 100 * share,
                       seconds_left < 0 ? "unknown time" : "about " + duration_text(seconds_left),
                       line.empty() ? "" : ", ", line);
  }
  if (width_ > 0) {
    const std::string filled(static_cast<std::size_t>(20 * share), '#');
    line = is_measured ? fmt::format("[{:.<20}] {}", filled, line)
                       : fmt::format("{} in: {}", so_far, line);
    line = fmt::format("\r{:.{}}\033[K", line, width_ - 1);
    display().has_bar = true;
  } else {
    line = fmt::format("jbound: {} in: {}\n", so_far, line);
  }
  std::fputs(line.c_str(), stderr);
}

}  // namespace jbound
