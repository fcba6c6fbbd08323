#include "program.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <malloc.h>
#include <unistd.h>

#include "activity.hpp"
#include "arguments.hpp"
#include "cluster/launch.hpp"
#include "cluster/signals.hpp"
#include "output.hpp"

namespace jbound {
namespace {

/// Units allocate the same buffers again and again; fresh pages for each cost a fifth of a run.
void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 16 << 20);
  mallopt(M_TRIM_THRESHOLD, 32 << 20);
#endif
}

/// Or a file that is opened later would take the place of a closed one, and get what is printed.
/// Each is opened the wrong way round, so that using it still fails.
void occupy_standard_descriptors() {
  for (const int number : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(number, F_GETFD) < 0) open("/dev/null", number == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

/// A launcher's own status may hide ours: srun gives 137 if it kills the ranks that are slow to
/// leave. So a script may name a file, which it has made, to get the status in. A second line
/// tells it that to start the job again would gain nothing either.
void leave_status(int status) {
  const char* path = std::getenv("JBOUND_STATUS_FILE");
  const int file = path != nullptr ? open(path, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
  if (file < 0) return;
  dprintf(file, "%d\n", exit_status_of(status));
  if (status < 0) dprintf(file, "%s\n", status == kStoppedInVain ? "no-gain" : "parts-missing");
  close(file);
}

/// Turns errors into a message and an exit status.
int status_of(const std::function<int()>& command) {
  try {
    return command();
  } catch (const InputError& error) {
    remark(error.what());
    return kBadInput;
  } catch (const std::exception& error) {
    remark(describe(error));
    return kFailed;
  }
}

/// The tasks would each do all the work, and a job's would fight over one file.
void refuse_separate_tasks(const Launch& launch, const Command& command) {
  const std::string fact =
      fmt::format("the launcher started {} separate programs ({}={}), not one MPI job",
                  launch.tasks, launch.tasks_variable, launch.tasks);
  if (!command.owns_a_file) return remark(fact + "; each does all the work");
  if (launch.task > 0) throw InputError(fact + "; use the launcher of this jbound's MPI");
  throw InputError(fact +
                   "; use srun --mpi=pmix, or the mpirun of the MPI that jbound was built with. If "
                   "each is meant to work alone, on its own file, set JBOUND_ALONE=1");
}

/// Rank 0 alone reads the files, prints, and gives the exit status.
int run_on_ranks(const Launch& launch, const Invocation& invocation, const WorkerFactory& factory) {
  catch_stop_signals();
  ask_for_cpu_warning();
  World world(launch.mpi);
  catch_stop_signals();
  if (world.rank() > 0) {
    serve(world, factory);
    return kDone;
  }
  Master master(world, factory);
  const int status = status_of([&] {
    if (world.size() == 1 && launch.tasks > 1) refuse_separate_tasks(launch, invocation.command);
    const Activity activity(invocation.arguments.settings().flag(kQuiet));
    return invocation.command.run(invocation.arguments, master);
  });
  leave_status(status);
  return exit_status_of(status);
}

}  // namespace

void run_program(int argc, const char* const* argv, const WorkerFactory& factory) {
  occupy_standard_descriptors();
  keep_freed_memory();
  survive_file_size_limit();
  const Launch launch = read_launch();
  exit_process(status_of([&] {
    Invocation invocation;
    try {
      invocation = parse_arguments(argc, argv);
    } catch (const InputError&) {
      if (launch.follower) return int{kDone};
      leave_status(kBadInput);
      throw;
    }
    if (invocation.command.run) return run_on_ranks(launch, invocation, factory);
    if (launch.follower) return int{kDone};
    const Activity activity(invocation.arguments.settings().flag(kQuiet));
    return invocation.command.answer(invocation.arguments);
  }));
}

}  // namespace jbound
