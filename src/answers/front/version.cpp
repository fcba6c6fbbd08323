#include "version.hpp"

#include "jbound/jbound.hpp"

namespace jbound {

const char* version() {
  return program_version();
}

}  // namespace jbound
