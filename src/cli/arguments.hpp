// From the command line to a command and its arguments.
#pragma once

#include "commands.hpp"

namespace jbound {

struct Invocation {
  Command command;  ///< for --help and --version, one that prints the text
  Arguments arguments;
};

/// Throws InputError on bad usage.
Invocation parse_arguments(int argc, const char* const* argv);

}  // namespace jbound
