#include "jbound/cluster/progress.hpp"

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

/// Under mpirun stderr is never a terminal and stdout always is, but it has a width only when the
/// user has one.
int terminal_width() {
  const bool under_mpirun = std::getenv("OMPI_COMM_WORLD_SIZE") != nullptr;
  winsize size{};
  if (ioctl(under_mpirun ? STDOUT_FILENO : STDERR_FILENO, TIOCGWINSZ, &size) != 0) return 0;
  return size.ws_col == 0 && !under_mpirun ? 80 : size.ws_col;
}

}  // namespace

std::string duration_text(double seconds) {
  if (seconds < 9.95) return fmt::format("{:.1f} s", seconds);
  const auto whole = std::llround(std::min(seconds, 1e15));
  if (whole < 60) return fmt::format("{} s", whole);
  if (whole < 3600) return fmt::format("{} min {} s", whole / 60, whole % 60);
  if (whole < 86400) return fmt::format("{} h {} min", whole / 3600, whole / 60 % 60);
  return fmt::format("{} d {} h", whole / 86400, whole / 3600 % 24);
}

Progress::Progress(bool quiet, std::function<Status()> status)
    : status_(std::move(status)),
      first_share_(status_().share),
      width_(terminal_width()),
      quiet_(quiet),
      due_(width_ > 0 ? 0.2 : 2.0) {}

Progress::~Progress() {
  if (drawn_) std::fputs("\r\033[K", stderr);
}

double Progress::elapsed() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Progress::say(const std::string& text) {
  if (quiet_ || text.empty()) return;
  const char* const clear = std::exchange(drawn_, false) ? "\r\033[K" : "";
  std::fputs(fmt::format("{}jbound: {}\n", clear, text).c_str(), stderr);
}

void Progress::tick() {
  const double now = elapsed();
  if (quiet_ || now < due_) return;
  due_ = now + (width_ > 0 ? 0.2 : std::clamp(now, 8.0, 1800.0));

  const Status status = status_();
  const double share = std::clamp(status.share, 0.0, 1.0);
  const double gained = share - first_share_;
  std::string line = fmt::format(
      "{:5.1f}%, {} left, {}", 100 * share,
      gained > 0 ? "about " + duration_text(now * (1 - share) / gained) : "unknown time",
      status.text);
  if (width_ > 0) {
    const std::string filled(static_cast<std::size_t>(20 * share), '#');
    line = fmt::format("\r{:.{}}\033[K", fmt::format("[{:.<20}] {}", filled, line), width_ - 1);
    drawn_ = true;
  } else {
    line = fmt::format("jbound: {} in: {}\n", duration_text(now), line);
  }
  std::fputs(line.c_str(), stderr);
}

}  // namespace jbound
