// What runs before any library starts. Only a program may have this section, and a shared library
// may not, so only a file with main() includes this.
#pragma once

#include "cluster/signals.hpp"

[[gnu::section(".preinit_array"), gnu::used]] constexpr void (*kBeforeLibraries)(int, char**,
                                                                                 char**) =
    [](int, char**, char**) { jbound::note_nohup(); };
