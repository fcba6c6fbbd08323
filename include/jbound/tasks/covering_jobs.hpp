// The jobs "exact" and "cover": for each k, the longest covering that any of its units finds.
#pragma once

#include "jbound/tasks/job.hpp"

namespace jbound {

inline constexpr Int kDefaultEffort = 4;

std::unique_ptr<Job> open_exact_job(const Document& document);
Worker exact_worker(const Document& document, TableMemory& memory);

std::unique_ptr<Job> open_cover_job(const Document& document);
Worker cover_worker(const Document& document, TableMemory& memory);

}  // namespace jbound
