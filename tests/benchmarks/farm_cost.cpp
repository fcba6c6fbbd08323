// The master's costs: a message round trip, planning and merging a unit, and a checkpoint.
#include <fmt/format.h>

#include <ctime>

#include "all_jobs.hpp"
#include "bounds/units.hpp"
#include "files/output_file.hpp"
#include "run/typed.hpp"
#include "store/hdf5.hpp"

using namespace jbound;

namespace {

double seconds(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

class Counting final : public Plan {
 public:
  explicit Counting(Plan& plan) : plan_(plan) {}

  std::optional<Message> next(int rank) override { return plan_.next(rank); }
  void merge(int rank, const Message& result) override {
    ++units;
    plan_.merge(rank, result);
  }

  Int units = 0;

 private:
  Plan& plan_;
};

/// The real bounds job, with workers that answer at once.
void measure(World& world, const WorkerFactory& factory) {
  Settings settings = Settings::of_command({{"--method", {"costello-watts"}},
                                            {"--search", {"grid"}},
                                            {"--kmin", {"900001"}},
                                            {"--kmax", {"1000000"}}});
  const Request request(all_jobs().named("bounds"), settings);
  Document document = request.stored_form;
  const std::unique_ptr<JobPlan> plan = request.job->plan(document);
  double start = seconds(CLOCK_THREAD_CPUTIME_ID);
  Counting counting(*plan);
  Master(world, factory).run(counting, {}, [](bool) { return true; });
  fmt::print("master: {:.1f} us of CPU a unit, over {} units on {} ranks\n",
             1e6 * (seconds(CLOCK_THREAD_CPUTIME_ID) - start) / static_cast<double>(counting.units),
             counting.units, world.size());
  start = seconds(CLOCK_MONOTONIC);
  plan->save(document);
  OutputFile("cost.h5").replace(hdf5_image(document));
  fmt::print("a checkpoint of 100000 bounds: {:.1f} ms\n",
             1e3 * (seconds(CLOCK_MONOTONIC) - start));
}

}  // namespace

int main() try {
  World world(true);
  const WorkerFactory factory = [](const Message&, TableMemory&) -> Worker {
    return worker_of<BoundsUnit, BoundsResult>([](const BoundsUnit& unit) {
      const auto& probe = std::get<ProbeUnit>(unit);
      return ProbeResult{probe.length - probe.k * probe.k / 2};
    });
  };
  world.rank() == 0 ? measure(world, factory) : serve(world, factory);
} catch (const std::exception& error) {
  std::fputs(error.what(), stderr);
  return 1;
}
