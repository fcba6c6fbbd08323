// jbound with workers that go wrong after two units each. FAULT=hang makes the third endless;
// FAULT=throw makes it fail on every rank but the master. It serves the bounds job.
// Each rank logs to `units` how many bounds a grid search has found, and when it hangs.
#include <cstdlib>
#include <fstream>
#include <thread>

#include "all_jobs.hpp"
#include "bounds/units.hpp"
#include "cluster/codec.hpp"
#include "program.hpp"
#include "start_up.hpp"

using namespace jbound;

namespace {

bool is_set(const char* name, const std::string& value) {
  return std::getenv(name) != nullptr && std::getenv(name) == value;
}

bool is_master() {
  return is_set("OMPI_COMM_WORLD_RANK", "0") || is_set("PMI_RANK", "0");
}

Worker faulty_worker(const Message& setup, TableMemory& memory) {
  return [worker = all_jobs().workers()(setup, memory), count = 0](const Message& unit) mutable {
    std::ofstream log("units", std::ios::app);
    if (++count > 2 && is_set("FAULT", "hang")) {
      log << "stuck\n" << std::flush;
      std::this_thread::sleep_for(std::chrono::minutes(10));
    }
    if (count > 2 && !is_master()) throw std::runtime_error("out of chalk");
    Message result = worker(unit);
    const auto found = decode<BoundsResult>(result);
    const auto* grid = std::get_if<GridResult>(&found);
    log << "finished " << (grid != nullptr ? grid->bounds.size() : 0) << "\n";
    return result;
  };
}

}  // namespace

int main(int argc, char** argv) {
  run_program(argc, argv, faulty_worker);
}
