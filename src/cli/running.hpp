// What the commands share that run a job in a file: their options, and their last words.
#pragma once

#include "commands.hpp"
#include "run/run.hpp"

namespace jbound {

inline const Option kOverwrite{.name = "--overwrite",
                               .help = "Replace the file instead of carrying it on"};
inline const Option kCheckpointEvery{.name = "--checkpoint-every",
                                     .value = "TIME",
                                     .help = "Time between checkpoints (default 30s)"};
static_assert(kUsualInterval == 30);
inline const Option kTimeLimit{
    .name = "--time-limit",
    .value = "TIME",
    .usual = "0",  // none, as in SLURM
    .help = "Save and exit 75 after 30s, 10min, 1h30m, 1:30:00, 2-12, ..."};

/// From those three and kQuiet.
RunOptions run_options_for(std::string file, Settings& settings);

/// Says how to carry on, and returns the exit status.
int say_stopped(const RunResult& result, const Arguments& arguments, int ranks);

/// Prints the summary. Throws Contradiction if the file does not fit what is known. `now` is what
/// the referee has checked in this run, if it has made the searches.
void say_done(const RunResult& result, int ranks, const std::optional<CheckedNow>& now);

}  // namespace jbound
