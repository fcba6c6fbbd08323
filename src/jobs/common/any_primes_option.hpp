// The flag that turns a job from h(k) to H(k).
#pragma once

#include "options/option.hpp"

namespace jbound {

inline Option any_primes_option(std::string help) {
  return {.name = "--any-primes", .help = std::move(help), .optional_in_file = true};
}

}  // namespace jbound
