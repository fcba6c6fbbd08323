#include "output.hpp"

#include <cstdio>
#include <system_error>

#include "cluster/progress.hpp"

namespace jbound {

void print(const std::string& text) {
  const auto paused = Progress::pause();
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write to stdout");
  }
}

void remark(const std::string& text) {
  const auto paused = Progress::pause();
  std::fprintf(stderr, "jbound: %s\n", text.c_str());
}

}  // namespace jbound
