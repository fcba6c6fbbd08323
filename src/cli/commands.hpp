// The commands. Each has a file that holds its options and what it does; the jobs share one.
#pragma once

#include "cluster/farm.hpp"
#include "options/settings.hpp"

namespace jbound {

enum ExitStatus : int { kDone = 0, kFailed = 1, kBadInput = 2, kStopped = 75 };

/// Two stops after which the same command would gain nothing. The process ends with kStopped.
inline constexpr int kStoppedInVain = -1;  ///< before it had finished any unit
inline constexpr int kPartsMissing = -2;   ///< of a merge

constexpr int exit_status_of(int status) {
  return status < 0 ? kStopped : status;
}

/// What follows a command's name, split up but not yet interpreted.
struct Arguments {
  std::string program;
  Typed typed;

  [[nodiscard]] Settings settings() const { return Settings::of_command(typed); }
};

/// It runs on rank 0, returns its exit status and throws its errors. It has `answer` or `run`.
struct Command {
  std::string name;
  std::string about;
  Options options = {};
  std::function<int(const Arguments&)> answer = {};        ///< a question, which needs no MPI
  std::function<int(const Arguments&, Master&)> run = {};  ///< uses every rank
  bool owns_a_file = false;
  Options when_resuming = {};  ///< further ones, which it has only beside kResume
};

/// In the order of the help. The first is the one that runs if none is named. Each gets kQuiet.
std::vector<Command> all_commands();

std::vector<Command> job_commands();
Command show_command();
Command g_command();
Command phi_command();
Command export_command();
Command plot_command();
Command info_command();
Command verify_command();
Command merge_command();
Command certify_command();

// Options that several commands have.
inline const Option kFilesArgument{
    .name = "FILE", .help = "Result files, or directories of them", .required = true, .many = true};
inline const Option kPrimesArgument{
    .name = "K", .help = "The number of primes, of any size", .required = true};
inline const Option kResume{.name = "--resume",
                            .value = "FILE",
                            .help = "Carry on any job, with the parameters in its file"};
inline const Option kJson{.name = "--json", .help = "As JSON"};
inline const Option kQuiet{.name = "--quiet", .help = "Show no progress", .letter = 'q'};

}  // namespace jbound
