#include "coprocess.hpp"

#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <csignal>

namespace jbound {

/// A socket, unlike a pipe, can be written to without the risk of SIGPIPE.
Coprocess::Coprocess(std::vector<std::string> words, std::optional<int> output) {
  int ends[2] = {};
  must(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends));
  channel_ = Descriptor(ends[0]);
  const Descriptor theirs(ends[1]);
  std::vector<char*> arguments(words.size() + 1);
  for (auto next = arguments.begin(); std::string & word : words) *next++ = word.data();

  std::signal(SIGCHLD, SIG_DFL);  // if our parent left it ignored, the exit status would be lost
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, output.value_or(theirs), STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, theirs, STDIN_FILENO);
  const int error =
      posix_spawnp(&child_, words[0].c_str(), &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) throw std::system_error(error, std::generic_category());
}

Coprocess::~Coprocess() {
  if (child_ <= 0) return;
  kill(child_, SIGKILL);
  finish();
}

bool Coprocess::send(std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t sent = ::send(channel_, bytes.data(), bytes.size(), MSG_NOSIGNAL);
    if (sent < 0) return false;
    bytes.remove_prefix(sent);
  }
  return true;
}

void Coprocess::end_input() {
  shutdown(channel_, SHUT_WR);
}

bool Coprocess::finish() {
  channel_ = Descriptor();
  int status = 0;
  const pid_t child = std::exchange(child_, 0);
  return waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace jbound
