// The option of the jobs whose attempts anneal.
#pragma once

#include "options/option.hpp"

namespace jbound {

inline const Option kAttemptSeed{.name = "--seed",
                                 .value = "N",
                                 .usual = 1,
                                 .least = 0,
                                 .help = "Chooses the attempts (default {usual})"};

}  // namespace jbound
