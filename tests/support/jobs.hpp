// Jobs driven without a farm, under schedules that a real run seldom meets.
#pragma once

#include "all_jobs.hpp"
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

/// All of its datasets but those that timing affects: the times, and which subtrees were closed,
/// and at what length, before a covering turned up.
inline auto settled_datasets(Document document) {
  for (const std::string name : {"microseconds", "length", "work", "digest", "seal"}) {
    document.datasets.erase("search_records/" + name);
  }
  return document.datasets;
}

using Planner = std::function<std::unique_ptr<JobPlan>(const Document&)>;

/// Keeps `ranks` units out and finishes them in random order. After every `patience` merges it
/// drops the units that are out and starts again from the checkpoint.
inline Document run_shuffled(Document document, int ranks, Int patience, const Planner& planner,
                             const Worker& worker) {
  Draw draw;
  for (bool finished = false; !finished;) {
    const std::unique_ptr<JobPlan> plan = planner(document);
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

/// The job that the document names. Each start has a new worker too.
inline Document run_shuffled(const Document& document, int ranks, Int patience) {
  Worker worker;
  const Planner planner = [&](const Document& from) {
    Settings settings = Settings::of_file(from);
    const Request request(all_jobs().named(from.text("job")), settings);
    worker = all_jobs().workers()(setup_message(request, Duty::kCompute), TableMemory::local());
    return request.job->plan(from);
  };
  return run_shuffled(document, ranks, patience, planner, worker);
}

}  // namespace jbound
