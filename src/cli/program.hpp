// The whole program, on one rank.
#pragma once

#include "cluster/engine.hpp"

namespace jbound {

/// Runs the command line with workers from `factory`, and ends the process with its status.
[[noreturn]] void run_program(int argc, const char* const* argv, const WorkerFactory& factory);

}  // namespace jbound
