#include "jbound/tasks/run.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "jbound/cluster/signals.hpp"
#include "jbound/tasks/checkpoint.hpp"
#include "jbound/windows/period_table.hpp"

namespace jbound {
namespace {

constexpr double kUsualInterval = 30;

/// The parameter whose rise extends a file. A table file holds every depth from 8 to its last.
std::string extent_of(const Document& stored, const Document& request) {
  const bool tables = stored.text("job") == "tables" && request.text("job") == "tables";
  return tables && std::min(stored.number("depth"), request.number("depth")) >= kMaxPeriodDepth
             ? "depth"
             : "kmax";
}

/// The stored document, made ready to serve the request.
Document reconcile(Document stored, const Document& request, const std::string& path) {
  const std::string extent = extent_of(stored, request);
  std::vector<std::string> conflicts;
  for (const auto& [name, asked] : request.attributes) {
    const auto held = stored.attributes.find(name);
    if (held == stored.attributes.end() || held->second == asked) continue;
    if (name == extent && (asked > held->second || stored.number("complete") == 1)) continue;
    if (name == "job") conflicts.clear();
    conflicts.push_back(fmt::format("{} is {} in the file but {} here", name, to_text(held->second),
                                    to_text(asked)));
    if (name == "job") break;
  }
  if (!conflicts.empty()) {
    throw InputError(fmt::format(
        "{} holds another run: {}. Carry it on with --resume, name another file with -o, or "
        "replace it with --overwrite",
        path, fmt::join(conflicts, "; ")));
  }
  if (request.attributes.contains(extent) && request.number(extent) > stored.number(extent)) {
    stored.attributes[extent] = request.number(extent);
    stored.attributes["complete"] = 0;
  }
  return stored;
}

}  // namespace

RunResult run_job(Master& master, const Document& request, const RunOptions& options) {
  open_job(request);  // refuses bad parameters before any file is looked at
  Checkpoint file(options.file, options.overwrite);
  RunResult result{request, false, "", 0};
  Document& document = result.document;
  if (std::optional<Document> stored = file.load()) {
    document = reconcile(std::move(*stored), request, options.file);
    if (document.number("complete") == 1) return result;
  }
  const std::unique_ptr<Job> job = open_job(document);
  const auto save = [&](bool complete) {
    file.save(document, [&](Document& next) {
      std::erase_if(next.datasets, [](auto& item) { return item.first.starts_with("state/"); });
      job->save(next);
      next.attributes["complete"] = complete ? 1 : 0;
    });
    result.written = true;
  };
  save(false);

  Progress progress(options.quiet, [&] { return job->status(); });
  double due = options.checkpoint_every.value_or(kUsualInterval);
  bool unsaved = false;
  const auto heartbeat = [&](bool merged) {
    unsaved = unsaved || merged;
    const double now = progress.elapsed();
    if (master.signal() != 0) result.stop_reason = signal_name(master.signal());
    if (now >= options.time_limit) result.stop_reason = "the time limit";
    if (!result.stop_reason.empty()) return false;
    if (unsaved && now >= due) {
      unsaved = false;
      save(false);
      const double cost = progress.elapsed() - now;
      due = now + cost + options.checkpoint_every.value_or(std::max(kUsualInterval, 100 * cost));
    }
    progress.tick();
    return true;
  };
  bool complete = false;
  try {
    complete = master.run(*job, setup_message(document), heartbeat);
  } catch (const std::runtime_error&) {
    if (unsaved) save(false);  // a worker failed; the units that were merged are sound
    throw;
  }
  if (complete || unsaved) save(complete);
  result.seconds = progress.elapsed();
  return result;
}

}  // namespace jbound
