// How `verify` works. What a file says is split into independent claims, and on every rank a judge
// that the file's job supplies decides some of them.
#pragma once

#include "cluster/farm.hpp"
#include "cluster/progress.hpp"
#include "jbound/windows/window_tables.hpp"
#include "store/document.hpp"

namespace jbound {

struct VerifyOptions {
  Int sample = 0;  ///< how many values of each column to check; 0 for all
  Int spot = 0;    ///< how many subtrees to search again
  Int seed = 0;
  bool quiet = false;
  WindowTables tables = {};      ///< to compare with, besides the built-in ones
  std::string tables_path = {};  ///< where they come from
};

struct Claim {
  std::string subject;  ///< chooses the judge
  Message content;      ///< a struct that this judge takes
  std::string denial;   ///< what to say if it does not hold
  Int cost = 0;         ///< in steps of about 100 ns

  /// The last two stay with the master.
  void serialize(auto& archive, unsigned) { carry(archive, subject, content); }
};

/// Whether the content of a claim is true.
using Judge = std::function<bool(const Message& content)>;

/// What a job throws for a subject that it cannot judge. It ends `verify` with a failure.
inline std::logic_error no_judge(const std::string& subject) {
  return std::logic_error("this job has no check for " + subject);
}

struct Verdict {
  std::vector<std::string> checked;
  std::vector<std::string> trusted;
  std::vector<std::string> notes;     ///< on why a check is not quite what was asked for
  std::vector<std::string> failures;  ///< empty if every check passed
  std::vector<Claim> claims;          ///< that are yet to be decided
};

/// The rows in the sample, the same for the same seed on every machine.
Column sample_of(const Column& column, const VerifyOptions& options);

/// Runs a plan that has no checkpoints. If a signal stops it, it throws, and says what is `lost`.
void run_check(Master& master, Plan& plan, Message setup, Progress& progress,
               const char* lost = "the file is not verified");

/// Decides the verdict's claims, and adds the denials to its failures, in order. `setup` must make
/// each rank a claims_worker. Throws if a signal stops it.
void decide_claims(Master& master, Message setup, bool quiet, Verdict& verdict);

/// Asks for the judge of a subject when a claim first needs it.
Worker claims_worker(std::function<Judge(const std::string& subject)> judge_for);

}  // namespace jbound
