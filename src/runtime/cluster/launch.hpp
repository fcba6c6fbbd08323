// What the launcher that started this process says about it, in the environment.
#pragma once

#include <string>

namespace jbound {

struct Launch {
  bool mpi = false;  ///< whether to start MPI
  int task = 0;      ///< this task's number
  int tasks = 1;     ///< how many were started. If MPI finds only one, they run apart.
  std::string tasks_variable = {};  ///< the variable that says so

  /// Whether an MPI launcher gave this command to a task 0 as well, which speaks for all.
  bool follower = false;
};

/// With JBOUND_ALONE set, that of a process started by hand.
Launch read_launch();

}  // namespace jbound
