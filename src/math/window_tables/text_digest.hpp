// The hash that names tables.
#pragma once

#include <fmt/format.h>

#include <cstdint>
#include <string>

namespace jbound {

/// FNV-1a, as sixteen hexadecimal digits.
inline std::string text_digest(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const char c : text) hash = (hash ^ std::uint8_t(c)) * 0x100000001b3;
  return fmt::format("{:016x}", hash);
}

}  // namespace jbound
