// The command of each job: the job's own options, and those of running any job.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <filesystem>
#include <system_error>

#include "activity.hpp"
#include "all_jobs.hpp"
#include "commands.hpp"
#include "files.hpp"
#include "output.hpp"
#include "output_names.hpp"
#include "run/run.hpp"
#include "sources.hpp"
#include "text/duration.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

const Option kOverwrite{.name = "--overwrite",
                        .help = "Replace the file instead of carrying it on"};
const Option kCheckpointEvery{
    .name = "--checkpoint-every",
    .value = "TIME",
    .help = fmt::format("Time between checkpoints (default {:g}s)", kUsualInterval)};
const Option kTimeLimit{.name = "--time-limit",
                        .value = "TIME",
                        .usual = "0",  // none, as in SLURM
                        .help = "Save and exit 75 after 30s, 10min, 1h30m, 1:30:00, 2-12, ..."};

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
  RunOptions options{settings.text(output), settings.flag(kOverwrite), settings.flag(kQuiet)};
  if (settings.is_typed(kResume)) {
    const std::string resumed = settings.text(kResume);
    if (options.overwrite || (settings.is_typed(output) && options.file != resumed)) {
      throw InputError("--resume carries on in its own file; it takes no --overwrite or other -o");
    }
    options.file = resumed;
  } else {
    require_result_name(options.file);
  }
  if (settings.is_typed(kCheckpointEvery)) {
    options.checkpoint_every =
        parse_duration(kCheckpointEvery.name, settings.text(kCheckpointEvery));
  }
  const double limit = parse_duration(kTimeLimit.name, settings.text(kTimeLimit));
  if (limit > 0) options.time_limit = limit;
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
      std::error_code error;
      if (!std::filesystem::equivalent(input, output, error)) continue;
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

void say_how_to_resume(const RunResult& result, const std::string& program, int ranks) {
  const std::string path = (result.file.path.starts_with('-') ? "./" : "") + result.file.path;
  const char* state = result.gained ? "the work so far is saved"
                                    : "no unit of work was finished, so nothing is gained, and it "
                                      "needs more time in one piece";
  remark(fmt::format("stopped by {}; {}. Carry on with:\n  {}{} --resume {}", result.stop_reason,
                     state, ranks > 1 ? fmt::format("mpirun -np {} ", ranks) : "",
                     shell_word(program), shell_word(path)));
}

void say_what_is_kept(const RunResult& result) {
  if (result.kept.empty()) return;
  std::vector<std::string> kept;
  for (const auto& [name, value] : result.kept) kept.push_back(name + " " + to_text(value));
  remark(fmt::format(
      "{} keeps the defaults of an earlier release ({}); --overwrite starts again with today's",
      result.file.path, fmt::join(kept, ", ")));
}

void say_done(const RunResult& result, int ranks) {
  const std::string& path = result.file.path;
  const auto [file, contradiction, sharpening] = examine(result.file);
  if (contradiction) throw Contradiction(*contradiction);
  doing("summing up");
  if (sharpening) remark(printable(*sharpening));
  try {
    print(summary_text(file, result.checked));
    print(result.written ? fmt::format("Wrote {} ({} on {} rank{}).\n", path,
                                       duration_text(result.seconds), ranks, ranks > 1 ? "s" : "")
                         : fmt::format("{} is complete already; it is unchanged.\n", path));
  } catch (const std::system_error& error) {  // the job is done, even if its reader has left
    if (error.code() != std::errc::broken_pipe) throw;
  }
}

int run_job_command(const JobKind& kind, const Arguments& arguments, Master& master) {
  Settings settings = arguments.settings();
  const RunOptions options = read_run_options(kind, settings);
  refuse_input_as_output(settings, options.file);
  const Request request = settings.is_typed(kResume)
                              ? resumed_request(arguments.typed, options.file)
                              : new_request(kind, arguments.typed);
  doing("reading or writing " + printable(options.file));
  const RunResult result = run_job(master, all_jobs(), request, options);
  if (!options.quiet) say_what_is_kept(result);
  if (!result.stop_reason.empty()) {
    say_how_to_resume(result, arguments.program, master.ranks());
    return result.gained ? kStopped : kStoppedInVain;
  }
  say_done(result, master.ranks());
  return kDone;
}

}  // namespace

std::vector<Command> job_commands() {
  std::vector<Command> commands;
  for (const JobKind& kind : all_jobs().kinds()) {
    Options options = kind.options;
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
