// The commands. Each runs on rank 0, returns its exit status and throws its errors.
#pragma once

#include "jbound/app/arguments.hpp"
#include "jbound/cluster/farm.hpp"
#include "jbound/report/results.hpp"

namespace jbound {

enum ExitStatus : int { kDone = 0, kFailed = 1, kBadInput = 2, kStopped = 75 };

/// True for the jobs and verify. The other commands are questions, which need no MPI.
bool uses_ranks(const Arguments& arguments);
int run_command(const Arguments& arguments, Master& master);
int answer_question(const Arguments& arguments);

int job_command(const Arguments& arguments, Master& master);
int verify_command(const Arguments& arguments, Master& master);
int phi_command(const Arguments& arguments);
int show_command(const Arguments& arguments);

/// The files that the arguments name. Remarks on each that is partial.
Results read_results(const Arguments& arguments);

/// For commands that describe a file as it is: remarks on values that cannot be true.
void remark_on_contradiction(const ResultFile& file);

/// Writes to stdout; throws std::system_error if that fails.
void print(const std::string& text);

/// Writes "jbound: TEXT" to stderr.
void remark(const std::string& text);

}  // namespace jbound
