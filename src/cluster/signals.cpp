#include "jbound/cluster/signals.hpp"

#include <atomic>
#include <csignal>
#include <initializer_list>

namespace jbound {
namespace {

std::atomic<int> caught{0};

void handle_stop_signals(void (*handler)(int)) {
  struct sigaction action {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  for (const int signal : {SIGTERM, SIGINT, SIGUSR1}) sigaction(signal, &action, nullptr);
}

}  // namespace

void catch_stop_signals() {
  handle_stop_signals([](int signal) { caught = signal; });
  std::signal(SIGXFSZ, SIG_IGN);
}

void release_stop_signals() {
  handle_stop_signals(SIG_DFL);
  if (caught != 0) std::raise(caught);
}

int stop_signal() {
  return caught;
}

const char* signal_name(int signal) {
  if (signal == SIGTERM) return "SIGTERM";
  return signal == SIGINT ? "SIGINT" : "SIGUSR1";
}

}  // namespace jbound
