#include "running.hpp"

#include <fmt/format.h>

#include <system_error>

#include "activity.hpp"
#include "output.hpp"
#include "sources.hpp"
#include "text/duration.hpp"
#include "text/text.hpp"

namespace jbound {

RunOptions run_options_for(std::string file, Settings& settings) {
  RunOptions options{std::move(file), settings.flag(kOverwrite), settings.flag(kQuiet)};
  if (settings.is_typed(kCheckpointEvery)) {
    options.checkpoint_every =
        parse_duration(kCheckpointEvery.name, settings.text(kCheckpointEvery));
  }
  const double limit = parse_duration(kTimeLimit.name, settings.text(kTimeLimit));
  if (limit > 0) options.time_limit = limit;
  return options;
}

int say_stopped(const RunResult& result, const Arguments& arguments, int ranks) {
  const char* state = result.gained ? "the work so far is saved"
                                    : "no unit of work was finished, so nothing is gained, and it "
                                      "needs more time in one piece";
  remark(fmt::format("stopped by {}; {}. Carry on with:\n  {}{} --resume {}", result.stop_reason,
                     state, ranks > 1 ? fmt::format("mpirun -np {} ", ranks) : "",
                     shell_word(arguments.program), file_word(result.file.path)));
  return result.gained ? kStopped : kStoppedInVain;
}

void say_done(const RunResult& result, int ranks, const std::optional<CheckedNow>& now) {
  const std::string& path = result.file.path;
  const auto [file, contradiction, sharpening] = examine(result.file);
  if (contradiction) throw Contradiction(*contradiction);
  doing("summing up");
  if (sharpening) remark(printable(*sharpening));
  try {
    print(summary_text(file, now));
    print(result.written ? fmt::format("Wrote {} ({} on {} rank{}).\n", path,
                                       duration_text(result.seconds), ranks, ranks > 1 ? "s" : "")
                         : fmt::format("{} is complete already; it is unchanged.\n", path));
  } catch (const std::system_error& error) {  // the job is done, even if its reader has left
    if (error.code() != std::errc::broken_pipe) throw;
  }
}

}  // namespace jbound
