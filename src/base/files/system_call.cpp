#include "system_call.hpp"

#include "jbound/arith/integer.hpp"

namespace jbound {

void throw_file_error(const std::string& what, const std::system_error& error) {
  const std::string text = what + ": " + error.code().message();
  if (may_pass(error.code().value())) throw std::runtime_error(text);
  throw InputError(text);
}

}  // namespace jbound
