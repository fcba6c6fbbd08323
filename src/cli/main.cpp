#include "all_jobs.hpp"
#include "cluster/signals.hpp"
#include "program.hpp"

namespace {

/// Runs before any library starts. Only a program may have this section, so it stands here.
[[gnu::section(".preinit_array"), gnu::used]] void (*const kBeforeLibraries)(int, char**, char**) =
    [](int, char**, char**) { jbound::note_nohup(); };

}  // namespace

int main(int argc, char** argv) {
  jbound::run_program(argc, argv, jbound::all_jobs().workers());
}
