#include <fmt/format.h>

#include <system_error>

#include "jbound/app/commands.hpp"
#include "jbound/app/request.hpp"
#include "jbound/app/text.hpp"
#include "jbound/report/summary.hpp"
#include "jbound/tasks/run.hpp"

namespace jbound {
namespace {

RunOptions run_options(const Arguments& arguments) {
  const std::string resumed = arguments.text("--resume");
  if (arguments.has("--resume") &&
      (arguments.has("--overwrite") || arguments.text("--output", resumed) != resumed)) {
    throw InputError("--resume carries on in its own file; it takes no --overwrite or other -o");
  }
  const std::string& job = arguments.command;
  const std::string usual = job == "bounds" ? "jbound.h5" : "jbound-" + job + ".h5";
  RunOptions options{arguments.text("--resume", arguments.text("--output", usual)),
                     arguments.has("--overwrite"), arguments.has("--quiet")};
  if (const std::string name = "--checkpoint-every"; arguments.has(name)) {
    options.checkpoint_every = parse_duration(name, arguments.text(name));
  }
  const double limit = parse_duration("--time-limit", arguments.text("--time-limit", "0"));
  if (limit > 0) options.time_limit = limit;  // 0 is none, as in SLURM
  return options;
}

}  // namespace

int job_command(const Arguments& arguments, Master& master) {
  const RunOptions options = run_options(arguments);
  RunResult result = run_job(master, job_request(arguments), options);
  const int ranks = master.ranks();
  if (!result.stop_reason.empty()) {
    const std::string path = (options.file.starts_with('-') ? "./" : "") + options.file;
    remark(
        fmt::format("stopped by {}; the work so far is saved. Carry on with:\n  {}{} --resume {}",
                    result.stop_reason, ranks > 1 ? fmt::format("mpirun -np {} ", ranks) : "",
                    shell_word(arguments.program), shell_word(path)));
    return kStopped;
  }
  const ResultFile file{options.file, std::move(result.document)};
  remark_on_contradiction(file);
  try {
    print(summary_text(file.document));
    print(result.written ? fmt::format("Wrote {} ({} on {} rank{}).\n", options.file,
                                       duration_text(result.seconds), ranks, ranks > 1 ? "s" : "")
                         : fmt::format("{} is complete already; it is unchanged.\n", options.file));
  } catch (const std::system_error& error) {  // the job is done, even if its reader has left
    if (error.code() != std::errc::broken_pipe) throw;
  }
  return kDone;
}

}  // namespace jbound
