#include "launch.hpp"

#include <algorithm>
#include <cstdlib>
#include <initializer_list>

namespace jbound {
namespace {

bool is_set(const char* name) {
  const char* text = std::getenv(name);
  return text != nullptr && *text != '\0';
}

int number_in(const char* name) {
  return is_set(name) ? static_cast<int>(std::strtol(std::getenv(name), nullptr, 10)) : 0;
}

int first_number(std::initializer_list<const char*> names) {
  const auto* name = std::ranges::find_if(names, is_set);
  return name == names.end() ? 0 : number_in(*name);
}

}  // namespace

Launch read_launch() {
  Launch launch;
  if (is_set("JBOUND_ALONE")) return launch;
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMIX_RANK", "PMI_RANK", "JBOUND_MPI"}) {
    launch.mpi = launch.mpi || std::getenv(name) != nullptr;
  }
  launch.task = first_number(
      {"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK", "MV2_COMM_WORLD_RANK", "SLURM_PROCID"});
  launch.follower = launch.task > 0 && (is_set("OMPI_COMM_WORLD_RANK") || is_set("PMIX_RANK") ||
                                        is_set("PMI_FD") || is_set("PMI_PORT"));

  // Launchers nest, as when each task of a step runs `mpirun -np 1`. Then the least size counts,
  // and that of an MPI launcher before SLURM's.
  const auto count = [&](const char* name) {
    if (!is_set(name) || (!launch.tasks_variable.empty() && number_in(name) >= launch.tasks))
      return;
    launch.tasks = number_in(name);
    launch.tasks_variable = name;
  };
  for (const char* name : {"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "MV2_COMM_WORLD_SIZE"}) count(name);
  if (launch.tasks_variable.empty()) count("SLURM_STEP_NUM_TASKS");
  return launch;
}

}  // namespace jbound
