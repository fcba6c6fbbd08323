// What `verify` makes of a file's records without any search: whether they are intact, and whether
// on their word the referee's account proves each value.
#pragma once

#include "run/job.hpp"

namespace jbound {

void check_records(const JobFile& file, Verdict& verdict);

}  // namespace jbound
