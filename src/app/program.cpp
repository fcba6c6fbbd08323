#include "jbound/app/program.hpp"

#include <malloc.h>

#include "jbound/app/commands.hpp"
#include "jbound/cluster/signals.hpp"

namespace jbound {
namespace {

/// Units allocate the same buffers again and again; fresh pages for each cost a fifth of a run.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
}

/// Rank 0 alone reads the command line and the files, prints, and gives the exit status.
int lead(World& world, int argc, const char* const* argv, const WorkerFactory& factory) {
  Master master(world, factory);
  try {
    return run_command(parse_arguments(argc, argv), master);
  } catch (const InputError& error) {
    remark(error.what());
    return kBadInput;
  } catch (const std::exception& error) {
    remark(describe(error));
    return kFailed;
  }
}

}  // namespace

void run_program(int argc, const char* const* argv, const WorkerFactory& factory) {
  if (const std::optional<int> task = unjoined_task()) {
    if (*task == 0) remark("srun started these tasks without MPI; use srun --mpi=pmix, or mpirun");
    exit_process(kBadInput);
  }
  catch_stop_signals();
  keep_freed_memory();
  int status = kDone;
  try {
    World world;
    if (world.rank() == 0) {
      status = lead(world, argc, argv, factory);
    } else {
      serve(world, factory);
    }
  } catch (const std::exception& error) {
    remark(describe(error));
    status = kFailed;
  }
  exit_process(status);
}

}  // namespace jbound
