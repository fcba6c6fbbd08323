// The commands. Each runs on rank 0, returns its exit status and throws its errors.
#pragma once

#include "jbound/app/arguments.hpp"
#include "jbound/cluster/farm.hpp"
#include "jbound/report/results.hpp"

namespace jbound {

enum ExitStatus : int { kDone = 0, kFailed = 1, kBadInput = 2, kStopped = 75 };

/// Runs the command that the arguments name.
int run_command(const Arguments& arguments, Master& master);

int job_command(const Arguments& arguments, Master& master);
int verify_command(const Arguments& arguments, Master& master);
int phi_command(const Arguments& arguments);
int show_command(const Arguments& arguments);

/// The files that the arguments name. Remarks on each that is partial.
Results read_results(const Arguments& arguments);

/// Writes to stdout; throws if that fails.
void print(const std::string& text);

/// Writes "jbound: TEXT" to stderr.
void remark(const std::string& text);

}  // namespace jbound
