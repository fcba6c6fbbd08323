#include "jbound/jbound.hpp"

namespace jbound {

const char* version() {
  return JBOUND_VERSION;
}

}  // namespace jbound
