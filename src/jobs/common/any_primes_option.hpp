// The flag that turns a job from h(k) to H(k).
#pragma once

#include "options/settings.hpp"

namespace jbound {

inline Option any_primes_option(std::string help) {
  return {.name = "--any-primes", .help = std::move(help), .optional_in_file = true};
}

/// 'h' or 'H'.
inline char function_by(Settings& settings, const Option& any_primes) {
  return settings.flag(any_primes) ? 'H' : 'h';
}

}  // namespace jbound
