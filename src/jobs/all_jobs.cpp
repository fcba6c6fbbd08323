#include "jbound/tasks/jobs.hpp"

#include "jbound/tasks/bounds/job.hpp"
#include "jbound/tasks/cover/job.hpp"
#include "jbound/tasks/exact/job.hpp"
#include "jbound/tasks/refute/job.hpp"
#include "jbound/tasks/tables/job.hpp"
#include "jbound/tasks/window/job.hpp"

namespace jbound {

const JobList& all_jobs() {
  static const JobList jobs({
      BoundsJob::kind(),
      TablesJob::kind(),
      ExactJob::kind(),
      CoverJob::kind(),
      RefuteJob::kind(),
      WindowJob::kind(),
  });
  return jobs;
}

}  // namespace jbound
