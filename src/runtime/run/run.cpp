#include "run.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "cluster/signals.hpp"
#include "old_files/earlier_defaults.hpp"

namespace jbound {
namespace {

bool is_extent(const std::string& name, const Request& request) {
  return std::ranges::count(request.job->extents(), name) > 0;
}

/// How the file's run differs from the request, other than in an extent that it can serve.
std::vector<std::string> conflicts_of(const JobFile& file, const Request& request) {
  std::vector<std::string> conflicts;
  for (const auto& [name, held, asked] :
       differences_of(file.request.stored_form, request.stored_form)) {
    const bool extends = is_extent(name, request) && is_extent(name, file.request);
    if (extends && (asked > held || file.complete())) continue;
    conflicts.push_back(
        fmt::format("{} is {} in the file but {} here", name, to_text(held), to_text(asked)));
  }
  return conflicts;
}

/// Makes the file ready to serve the request. Returns the run that is to follow, in which no extent
/// is below the file's; or none if the file holds all that is asked for already.
std::optional<Request> reconcile(JobFile& file, const Request& request) {
  if (const auto conflicts = conflicts_of(file, request); !conflicts.empty()) {
    throw InputError(fmt::format(
        "{} holds another run: {}. Carry it on with --resume, name another file with -o, or "
        "replace it with --overwrite",
        file.path, fmt::join(conflicts, "; ")));
  }
  bool extended = false;
  Document widest = request.stored_form;
  for (const std::string& name : request.job->extents()) {
    const Int held = file.request.stored_form.number(name);
    extended = extended || widest.number(name) > held;
    widest.attributes[name] = std::max(held, widest.number(name));
  }
  if (!extended) return file.complete() ? std::nullopt : std::optional(request);
  for (const std::string& name : request.job->extents()) {
    file.document.attributes[name] = widest.number(name);
  }
  if (widest.attributes == request.stored_form.attributes) {
    file.request = request;
  } else {
    Settings settings = Settings::of_file(widest);
    file.request = Request(*request.kind, settings);
  }
  return file.request;
}

/// It changes with the results, and with the state of the unfinished work, but not with times.
std::size_t fingerprint_of(const JobFile& file) {
  std::size_t hash = 0;
  for (const auto& [path, values] : file.document.datasets) {
    if (std::ranges::count(file.request.kind->timings, path) > 0) continue;
    for (const Int value : values) hash = (hash ^ static_cast<std::size_t>(value)) * 0x100000001b3;
    ++hash;
  }
  return hash;
}

}  // namespace

std::vector<Difference> differences_of(const Document& one, const Document& other) {
  if (one.text("job") != other.text("job")) return {{"job", one.text("job"), other.text("job")}};
  std::vector<Difference> differences;
  for (const auto& [name, value] : one.attributes) {
    const auto found = other.attributes.find(name);
    if (found == other.attributes.end() || found->second == value) continue;
    differences.push_back({name, value, found->second});
  }
  return differences;
}

RunResult run_job(Master& master, const JobList& jobs, const Request& request,
                  const RunOptions& options) {
  Checkpoint checkpoint(jobs, options.file, options.overwrite);
  std::optional<JobFile> held = checkpoint.load();
  const bool earlier = held && has_earlier_defaults(*held, request);
  const std::optional<Request> run =
      held ? reconcile(*held, earlier ? earlier_request(*held, request) : request) : request;
  JobFile file = held ? std::move(*held) : JobFile{{options.file, request.stored_form}, request};
  const std::unique_ptr<JobPlan> plan = run ? run->job->plan(file.document) : nullptr;
  if (run) file.request = *run;
  RunResult result = plan ? carry_on(master, &checkpoint, std::move(file), *plan, options)
                          : RunResult{std::move(file)};
  if (earlier) result.kept = request.earlier_defaults;
  return result;
}

RunResult carry_on(Master& master, Checkpoint* checkpoint, JobFile file, JobPlan& plan,
                   const RunOptions& options, bool has_all) {
  RunResult result{std::move(file)};
  const Request& run = result.file.request;
  const auto save = [&](bool complete) {
    const auto update = [&](Document& next) {
      std::erase_if(next.datasets, [](auto& item) { return item.first.starts_with("state/"); });
      plan.save(next);
      next.attributes["complete"] = complete && has_all ? 1 : 0;
    };
    if (checkpoint != nullptr) {
      checkpoint->save(result.file.document, update);
    } else {
      update(result.file.document);
    }
    result.file.interim = plan.interim();
    result.written = checkpoint != nullptr;
  };
  save(false);
  const std::size_t at_first = fingerprint_of(result.file);

  const auto status = [&] {
    Status now = plan.status();
    if (now.time) now.time->ranks = master.ranks();
    return now;
  };
  Progress progress(options.quiet, status, [&] { return run.job->advice(); });
  double due = options.checkpoint_every.value_or(kUsualInterval);
  bool unsaved = false;
  const auto heartbeat = [&](bool merged) {
    unsaved = unsaved || merged;
    const double now = progress.elapsed();
    if (master.signal() != 0) result.stop_reason = signal_name(master.signal());
    if (now >= options.time_limit) result.stop_reason = "the time limit";
    if (!result.stop_reason.empty() || !plan.withdrawals().empty()) return false;
    if (unsaved && now >= due) {
      unsaved = false;
      save(false);
      const double cost = progress.elapsed() - now;
      due = now + cost + options.checkpoint_every.value_or(std::max(kUsualInterval, 100 * cost));
    }
    if (merged) progress.say(plan.take_news());
    progress.tick();
    return true;
  };
  bool complete = false;
  try {
    complete = master.run(plan, setup_message(run, Duty::kCompute), heartbeat);
  } catch (const WorkerError&) {  // after an error of its own, a plan is not fit to be saved
    if (unsaved) save(false);
    throw;
  }
  if (complete || unsaved) save(complete);
  if (const std::vector<std::string> why = plan.withdrawals(); !why.empty()) {
    throw std::runtime_error(fmt::format(
        "{}. What is false is taken out of {}, and the rest is kept; --resume computes it anew",
        fmt::join(why, "; "), options.file));
  }
  result.gained = complete || fingerprint_of(result.file) != at_first;
  result.checked = plan.checked();
  result.seconds = progress.elapsed();
  return result;
}

}  // namespace jbound
