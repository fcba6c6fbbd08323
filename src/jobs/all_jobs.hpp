// The jobs of jbound. Each has a folder beside this file.
#pragma once

#include "run/job_list.hpp"

namespace jbound {

/// In the order of the help. The first is the one that runs if no command is named.
const JobList& all_jobs();

}  // namespace jbound
