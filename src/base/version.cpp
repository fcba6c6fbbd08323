#include "version.hpp"

namespace jbound {

const char* program_version() {
  return JBOUND_VERSION;
}

}  // namespace jbound
