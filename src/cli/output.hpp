// Results go to stdout, and everything else to stderr.
#pragma once

#include <string>

namespace jbound {

/// Writes to stdout; throws std::system_error if that fails.
void print(const std::string& text);

/// Writes "jbound: TEXT" to stderr.
void remark(const std::string& text);

}  // namespace jbound
