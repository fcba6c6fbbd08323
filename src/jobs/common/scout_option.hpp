// The flag that ends a run once it has scouted. Its file is like a part that has no subtree.
#pragma once

#include "options/option.hpp"

namespace jbound {

inline const Option kScout{.name = "--scout",
                           .help = "Only look for a longest covering, to give to parts with --from",
                           .stored_as = "scout_only",
                           .instead_of = "--part",
                           .optional_in_file = true};

}  // namespace jbound
