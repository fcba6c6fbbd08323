// The master's costs: a message round trip, planning and merging a unit, and a checkpoint.
#include <fmt/format.h>

#include <ctime>

#include "jbound/store/hdf5.hpp"
#include "jbound/store/output_file.hpp"
#include "jbound/tasks/job.hpp"

using namespace jbound;

namespace {

double seconds(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

/// The real bounds job, with workers that answer at once.
void measure(World& world, const WorkerFactory& factory) {
  Document document{{{"job", "bounds"},
                     {"method", "costello-watts"},
                     {"search", "grid"},
                     {"kmin", 900'001},
                     {"kmax", 1'000'000},
                     {"kstep", "1"},
                     {"use_known", 0},
                     {"costello_watts_depth", 6}},
                    {}};
  const std::unique_ptr<Job> job = open_job(document);
  double start = seconds(CLOCK_THREAD_CPUTIME_ID);
  Master(world, factory).run(*job, {}, [](bool) { return true; });
  fmt::print("master: {:.1f} us of CPU a unit, over 100000 units on {} ranks\n",
             10 * (seconds(CLOCK_THREAD_CPUTIME_ID) - start), world.size());
  start = seconds(CLOCK_MONOTONIC);
  job->save(document);
  OutputFile("cost.h5").replace(hdf5_image(document));
  fmt::print("a checkpoint of 100000 bounds: {:.1f} ms\n",
             1e3 * (seconds(CLOCK_MONOTONIC) - start));
}

}  // namespace

int main() try {
  World world(true);
  const WorkerFactory factory = [](const Message&, TableMemory&) -> Worker {
    return [](const Message& unit) { return Message(unit.begin() + 2, unit.end()); };
  };
  world.rank() == 0 ? measure(world, factory) : serve(world, factory);
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
