// The option that makes a search one of N parts.
#pragma once

#include "options/settings.hpp"
#include "sweep/part.hpp"

namespace jbound {

inline const Option kPart{.name = "--part",
                          .value = "I/N",
                          .usual = "1/1",
                          .help = "Search only part I of N, for `jbound merge` to join",
                          .stored_as = "search_part",
                          .optional_in_file = true};

Part read_part(Settings& settings);

/// For the name of its file: "-3-of-7", or nothing for the whole.
std::string suffix_of(const Part& part);

}  // namespace jbound
