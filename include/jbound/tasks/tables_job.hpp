// The job "tables": exact window tables, one depth after another.
#pragma once

#include "jbound/tasks/job.hpp"

namespace jbound {

/// The parameters that divide and prune the scan, with their defaults. They change no count.
Attributes scan_defaults();

std::unique_ptr<Job> open_tables_job(const Document& document);
Worker tables_worker(const Document& document, TableMemory& memory);

}  // namespace jbound
