#include "job.hpp"

namespace jbound {

Request::Request(const JobKind& job_kind, Settings& settings)
    : kind(&job_kind),
      job(job_kind.read(settings)),
      stored_form(settings.stored_form()),
      earlier_defaults(settings.earlier_defaults()) {
  stored_form.attributes["job"] = job_kind.name;
}

}  // namespace jbound
