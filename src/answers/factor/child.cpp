// The child writes its answer to a pipe, as one line. Its exit status plays no part, as that is
// lost where SIGCHLD is ignored.
#include "child.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <vector>

namespace jbound {
namespace {

constexpr int kMillisecondsPerLook = 10;
constexpr int kAnswerBase = 16;

/// Blocks signals in this thread, and so in a child from its first instruction on.
class BlockedSignals {
 public:
  BlockedSignals() {
    sigset_t blocked;
    sigfillset(&blocked);
    for (const int signal : {SIGTSTP, SIGTTIN, SIGTTOU}) sigdelset(&blocked, signal);
    pthread_sigmask(SIG_SETMASK, &blocked, &before_);
  }
  BlockedSignals(const BlockedSignals&) = delete;
  BlockedSignals& operator=(const BlockedSignals&) = delete;
  ~BlockedSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

 private:
  sigset_t before_{};
};

/// A child must not hold the caller's pipes and locks open, nor print FLINT's last words. Returns
/// the new number of the one descriptor that it keeps.
int keep_only(int descriptor) {
  const int kept = fcntl(descriptor, F_DUPFD, STDERR_FILENO + 1);
  const int nowhere = open("/dev/null", O_RDWR);
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(nowhere, stream);
  std::vector<int> numbers;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/proc/self/fd", ignored)) {
    numbers.push_back(std::stoi(entry.path().filename()));
  }
  for (const int number : numbers) {
    if (number > STDERR_FILENO && number != kept) close(number);
  }
  return kept;
}

[[noreturn]] void be_child(const Child::Work& work, Child::Ending ending, pid_t parent, int pipe) {
  prctl(PR_SET_PDEATHSIG, static_cast<unsigned long>(ending));
  if (getppid() != parent) _exit(1);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  try {
    const int kept = keep_only(pipe);
    if (const auto answer = work()) dprintf(kept, "%s\n", answer->get_str(kAnswerBase).c_str());
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

}  // namespace

Child::Child(const Work& work, Ending ending) : ending_(ending) {
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) throw std::system_error(errno, std::generic_category());
  const pid_t parent = getpid();
  const BlockedSignals blocked;
  id_ = fork();
  if (id_ == 0) be_child(work, ending, parent, ends[1]);
  const int error = errno;
  close(ends[1]);
  pipe_ = ends[0];
  if (id_ > 0) return;
  close(pipe_);
  throw std::system_error(error, std::generic_category());
}

/// The number of a child that was reaped without us may be another's by now, so it is asked first.
Child::~Child() {
  close(pipe_);
  if (waitpid(id_, nullptr, WNOHANG) != 0) return;
  kill(id_, static_cast<int>(ending_));
  while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

std::optional<BigInt> Child::answer(const std::function<bool()>& is_over) const {
  std::string line;
  while (!line.ends_with('\n')) {
    pollfd watched{.fd = pipe_, .events = POLLIN, .revents = 0};
    if (poll(&watched, 1, kMillisecondsPerLook) <= 0) {
      if (is_over && is_over()) return std::nullopt;
      continue;
    }
    char piece[4096];
    const ssize_t size = read(pipe_, piece, sizeof piece);
    if (size <= 0) return std::nullopt;
    line.append(piece, size);
  }
  line.pop_back();
  return BigInt(line, kAnswerBase);
}

bool Child::is_dismissed() {
  sigset_t pending;
  sigpending(&pending);
  return sigismember(&pending, static_cast<int>(Ending::kTold)) == 1;
}

}  // namespace jbound
