// jbound with workers that go wrong after two units each. FAULT=hang makes the third endless;
// FAULT=throw makes it fail on every rank but the master. Each rank logs what it does to `units`.
#include <cstdlib>
#include <fstream>
#include <thread>

#include "jbound/app/program.hpp"
#include "jbound/tasks/job.hpp"

using namespace jbound;

namespace {

bool is_set(const char* name, const std::string& value) {
  return std::getenv(name) != nullptr && std::getenv(name) == value;
}

bool is_master() {
  return is_set("OMPI_COMM_WORLD_RANK", "0") || is_set("PMI_RANK", "0");
}

Worker faulty_worker(const Message& setup, TableMemory& memory) {
  return [worker = make_worker(setup, memory), count = 0](const Message& unit) mutable {
    std::ofstream log("units", std::ios::app);
    if (++count > 2 && is_set("FAULT", "hang")) {
      log << "stuck\n" << std::flush;
      std::this_thread::sleep_for(std::chrono::minutes(10));
    }
    if (count > 2 && !is_master()) throw std::runtime_error("out of chalk");
    Message result = worker(unit);
    log << "finished " << result.size() << "\n";
    return result;
  };
}

}  // namespace

int main(int argc, char** argv) {
  run_program(argc, argv, faulty_worker);
}
