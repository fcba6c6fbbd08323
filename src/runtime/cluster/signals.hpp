// Signals as a request to stop.
#pragma once

#include <string>

namespace jbound {

/// Notes whether SIGHUP is ignored, so that it stays so. Call it before any library has started:
/// UCX, which many an MPI loads, takes that signal for itself.
void note_nohup();

/// From now on, each signal that a terminal, a batch system or a resource limit sends to end or to
/// warn a process only sets stop_signal(). Call it again after starting MPI, which takes some over.
void catch_stop_signals();

/// A write past the file size limit then fails with an error instead of killing the process.
void survive_file_size_limit();

/// Brings SIGXCPU forward if the limit on CPU time would kill the process without it.
void ask_for_cpu_warning();

/// The first signal caught, or 0.
int stop_signal();

/// "SIGTERM" and so on.
std::string signal_name(int signal);

}  // namespace jbound
