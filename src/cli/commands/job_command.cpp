// The command of each job: the job's own options, and those of running any job.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "activity.hpp"
#include "all_jobs.hpp"
#include "commands.hpp"
#include "files.hpp"
#include "output.hpp"
#include "output_names.hpp"
#include "running.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

const Option kEstimate{.name = "--estimate",
                       .help = "Print the core-hours that each k would take, and stop"};

bool is_first(const JobKind& kind) {
  return &kind == &all_jobs().kinds().front();
}

Option output_option(const JobKind& kind) {
  return {.name = "--output",
          .value = "FILE",
          .usual = is_first(kind) ? "jbound.h5" : "jbound-" + kind.name + ".h5",
          .help = "The result file, which is also the checkpoint",
          .letter = 'o'};
}

RunOptions read_run_options(const JobKind& kind, Settings& settings) {
  const Option output = output_option(kind);
  RunOptions options = run_options_for(settings.text(output), settings);
  if (settings.is_typed(kResume)) {
    const std::string resumed = settings.text(kResume);
    if (options.overwrite || (settings.is_typed(output) && options.file != resumed)) {
      throw InputError("--resume carries on in its own file; it takes no --overwrite or other -o");
    }
    options.file = resumed;
  } else {
    require_result_name(options.file);
  }
  return options;
}

/// Of every job, each name once.
Options options_of_all_jobs() {
  Options all;
  for (const JobKind& kind : all_jobs().kinds()) {
    for (const Option& option : kind.options) {
      if (option.is_positional() || std::ranges::count(all, option.name, &Option::name) > 0)
        continue;
      all.push_back(option);
    }
  }
  return all;
}

void refuse_input_as_output(Settings& settings, const std::string& output) {
  for (const Option& option : options_of_all_jobs()) {
    if (!option.names_input) continue;
    for (const std::string& input : settings.typed(option)) {
      if (!is_same_file(input, output)) continue;
      throw InputError(printable(
          fmt::format("{} {} is the result file too, which would destroy it; name another with -o",
                      option.name, input)));
    }
  }
}

/// The file's job and parameters, changed by those of the command's options that were typed.
Request resumed_request(const Typed& typed, const std::string& path) {
  const Request stored = open_file(path).request;
  Settings settings = Settings::of_command(typed, &stored.stored_form);
  Request request(*stored.kind, settings);
  for (const Option& option : options_of_all_jobs()) {
    if (!settings.is_typed(option) || settings.is_read(option)) continue;
    throw InputError(
        fmt::format("{} does not apply to the job '{}'", option.name, stored.kind->name));
  }
  return request;
}

Request new_request(const JobKind& kind, const Typed& typed) {
  Settings settings = Settings::of_command(typed);
  Request request(kind, settings);
  for (const std::string& text : settings.remarks()) remark(text);
  return request;
}

void say_what_is_kept(const RunResult& result) {
  if (result.kept.empty()) return;
  std::vector<std::string> kept;
  for (const auto& [name, value] : result.kept) kept.push_back(name + " " + to_text(value));
  remark(fmt::format(
      "{} keeps the defaults of an earlier release ({}); --overwrite starts again with today's",
      result.file.path, fmt::join(kept, ", ")));
}

int run_job_command(const JobKind& kind, const Arguments& arguments, Master& master) {
  Settings settings = arguments.settings();
  RunOptions options = read_run_options(kind, settings);
  const bool resumes = settings.is_typed(kResume);
  const bool is_named = resumes || settings.is_typed(output_option(kind));
  if (is_named) refuse_input_as_output(settings, options.file);
  const Request request =
      resumes ? resumed_request(arguments.typed, options.file) : new_request(kind, arguments.typed);
  if (!is_named) {
    options.file.insert(options.file.rfind('.'), request.job->file_suffix());
    refuse_input_as_output(settings, options.file);
  }
  if (settings.flag(kEstimate)) {
    print(request.job->estimate(master, setup_message(request, Duty::kCompute), options.quiet));
    return kDone;
  }
  doing("reading or writing " + printable(options.file));
  const RunResult result = run_job(master, all_jobs(), request, options);
  if (!options.quiet) say_what_is_kept(result);
  if (!result.stop_reason.empty()) return say_stopped(result, arguments, master.ranks());
  say_done(result, master.ranks(), result.checked);
  return kDone;
}

}  // namespace

std::vector<Command> job_commands() {
  std::vector<Command> commands;
  for (const JobKind& kind : all_jobs().kinds()) {
    if (!kind.run_by.empty()) continue;
    Options options = kind.options;
    if (kind.estimates) options.push_back(kEstimate);
    if (is_first(kind)) options.push_back(kResume);
    options.insert(options.end(), {output_option(kind), kOverwrite, kCheckpointEvery, kTimeLimit});
    commands.push_back({.name = kind.name,
                        .about = kind.about,
                        .options = options,
                        .run = std::bind_front(run_job_command, std::cref(kind)),
                        .owns_a_file = true});
  }
  Command& first = commands.front();
  first.when_resuming = options_of_all_jobs();
  std::erase_if(first.when_resuming, [&](const Option& option) {
    return std::ranges::count(first.options, option.name, &Option::name) > 0;
  });
  return commands;
}

}  // namespace jbound
