// Jobs driven without a farm, under schedules that a real run seldom meets.
#pragma once

#include "jbound/tasks/jobs.hpp"
#include "support/oracle.hpp"

namespace jbound {

/// As `jbound JOB --name value ...` would ask.
inline Request request_of(const JobKind& kind, const std::map<std::string, std::string>& options) {
  Typed typed;
  for (const auto& [name, value] : options) typed[name] = {value};
  Settings settings = Settings::of_command(typed);
  return {kind, settings};
}

/// The document of a new run.
inline Document new_run(const std::string& job, const std::map<std::string, std::string>& options) {
  return request_of(all_jobs().named(job), options).stored_form;
}

/// Keeps `ranks` units out and finishes them in random order. After every `patience` merges it
/// drops the units that are out and starts again from the checkpoint.
inline Document run_shuffled(Document document, int ranks, Int patience) {
  Draw draw;
  for (bool finished = false; !finished;) {
    Settings settings = Settings::of_file(document);
    const Request request(all_jobs().named(document.text("job")), settings);
    const Worker worker =
        all_jobs().workers()(setup_message(request, Duty::kCompute), TableMemory::local());
    const std::unique_ptr<JobPlan> plan = request.job->plan(document);
    std::map<int, Message> out;
    for (Int merges = 0; merges < patience; ++merges) {
      for (int rank = 0; rank < ranks; ++rank) {
        if (out.contains(rank)) continue;
        if (const std::optional<Message> unit = plan->next(rank)) out[rank] = *unit;
      }
      finished = out.empty();
      if (finished) break;
      const auto done = out.extract(std::next(out.begin(), draw(0, std::ssize(out) - 1)));
      plan->merge(done.key(), worker(done.mapped()));
    }
    std::erase_if(document.datasets, [](auto& item) { return item.first.starts_with("state/"); });
    plan->save(document);
  }
  return document;
}

}  // namespace jbound
