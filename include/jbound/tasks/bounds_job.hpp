// The job "bounds": an upper bound on h(k) for each sampled k, by each method.
#pragma once

#include "jbound/tasks/job.hpp"

namespace jbound {

/// `--search auto` is least up to this k, and grid above.
inline constexpr Int kAutoLeastK = 10'000;

std::unique_ptr<Job> open_bounds_job(const Document& document);
Worker bounds_worker(const Document& document, TableMemory& memory);

}  // namespace jbound
