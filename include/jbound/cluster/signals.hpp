// TERM, INT and USR1 as a request to stop.
#pragma once

namespace jbound {

/// From now on the three signals only set stop_signal(). A write past the file size limit fails
/// with an error instead of killing the process.
void catch_stop_signals();

/// Lets the signals kill the process again, at once if one has come. For work that saves nothing.
void release_stop_signals();

/// The last signal caught, or 0.
int stop_signal();

/// "SIGTERM" and so on.
const char* signal_name(int signal);

}  // namespace jbound
