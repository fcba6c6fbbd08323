// The command line, split up but not yet interpreted.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "jbound/arith/integer.hpp"

namespace jbound {

struct Arguments {
  std::string program;
  std::string command;  ///< "bounds" if none was named; "print" for --help and --version
  std::map<std::string, std::vector<std::string>> given;  ///< by "--name", or a positional's name

  [[nodiscard]] bool has(const std::string& name) const { return given.contains(name); }
  [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const;
  [[nodiscard]] std::vector<std::string> list(const std::string& name) const;
  [[nodiscard]] Int number(const std::string& name, Int fallback = 0) const;
};

/// Throws InputError on bad usage.
Arguments parse_arguments(int argc, const char* const* argv);

}  // namespace jbound
