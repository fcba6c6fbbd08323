#include "signals.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>

namespace jbound {
namespace {

struct Named {
  int signal;
  const char* name;
};

/// With the real-time signals, all whose default is to end a process that has done nothing wrong.
/// SIGURG is the warning of some batch systems.
constexpr Named kStopSignals[] = {
    {SIGHUP, "SIGHUP"},   {SIGINT, "SIGINT"},   {SIGQUIT, "SIGQUIT"},     {SIGTERM, "SIGTERM"},
    {SIGUSR1, "SIGUSR1"}, {SIGUSR2, "SIGUSR2"}, {SIGPIPE, "SIGPIPE"},     {SIGALRM, "SIGALRM"},
    {SIGXCPU, "SIGXCPU"}, {SIGXFSZ, "SIGXFSZ"}, {SIGVTALRM, "SIGVTALRM"}, {SIGPROF, "SIGPROF"},
    {SIGPWR, "SIGPWR"},   {SIGIO, "SIGIO"},     {SIGURG, "SIGURG"},       {SIGSTKFLT, "SIGSTKFLT"}};

std::atomic<int> caught{0};

void note_signal(int signal, siginfo_t* origin, void* /*context*/) {
  // A write of our own past the file size limit fails, and its caller deals with that.
  if (signal == SIGXFSZ && origin->si_pid == getpid()) return;
  int none = 0;
  caught.compare_exchange_strong(none, signal);
}

auto handler_of(int signal) {
  struct sigaction action {};
  sigaction(signal, nullptr, &action);
  return action.sa_handler;
}

bool under_nohup = false;

}  // namespace

void note_nohup() {
  under_nohup = handler_of(SIGHUP) == SIG_IGN;
}

void catch_stop_signals() {
  static const bool under_profiler = handler_of(SIGPROF) != SIG_DFL;
  struct sigaction action {};
  action.sa_sigaction = note_signal;
  action.sa_flags = SA_RESTART | SA_SIGINFO;
  for (const auto& [signal, name] : kStopSignals) {
    if (signal == SIGHUP && under_nohup) {
      std::signal(signal, SIG_IGN);
    } else if (signal != SIGPROF || !under_profiler) {
      sigaction(signal, &action, nullptr);
    }
  }
  for (int signal = SIGRTMIN; signal <= SIGRTMAX; ++signal) {
    if (handler_of(signal) == SIG_DFL) sigaction(signal, &action, nullptr);
  }
}

void survive_file_size_limit() {
  std::signal(SIGXFSZ, SIG_IGN);
}

void ask_for_cpu_warning() {
  rlimit limit{};
  if (getrlimit(RLIMIT_CPU, &limit) != 0 || limit.rlim_max == RLIM_INFINITY) return;
  if (limit.rlim_cur < limit.rlim_max || limit.rlim_max < 2) return;
  limit.rlim_cur -= std::clamp<rlim_t>(limit.rlim_max / 10, 1, 60);
  setrlimit(RLIMIT_CPU, &limit);
}

int stop_signal() {
  return caught;
}

std::string signal_name(int signal) {
  const auto* named = std::ranges::find(kStopSignals, signal, &Named::signal);
  return named != std::end(kStopSignals) ? named->name
                                         : "SIGRTMIN+" + std::to_string(signal - SIGRTMIN);
}

}  // namespace jbound
