// What to say of arguments that mean nothing to the parser.
#pragma once

#include "commands.hpp"
#include "text/spelling.hpp"

namespace jbound {

/// The error for a word that stands where a command's name should.
InputError unknown_command(const std::string& word, const std::vector<Command>& commands);

/// The error for arguments, in the order typed, that `command` does not take. It is one of
/// `commands`, the first of which has no name to type.
InputError unexpected_arguments(const Words& arguments, const Command& command,
                                const std::vector<Command>& commands);

}  // namespace jbound
