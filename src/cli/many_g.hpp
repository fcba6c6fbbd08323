// `g` for several N, with a line for each. A reader that closes the pipe ends it quietly.
#pragma once

#include <string>
#include <vector>

#include "jbound/jbound.hpp"

namespace jbound {

/// Whether the arguments are other than one N.
bool are_many_n(const std::vector<std::string>& arguments);

/// Each argument is an N or a range A..B, and all are checked first. Or the only one is "-", for a
/// list on stdin, whose bad lines are named and passed over. Returns the exit status.
int answer_many_n(const std::vector<std::string>& arguments, const GOptions& options, bool as_json);

}  // namespace jbound
