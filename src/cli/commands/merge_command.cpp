#include <fmt/format.h>

#include "activity.hpp"
#include "all_jobs.hpp"
#include "common/merge.hpp"
#include "files.hpp"
#include "output.hpp"
#include "output_names.hpp"
#include "running.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

const Option kPartsArgument{
    .name = "FILE", .help = "The parts, or directories of them", .required = true, .many = true};
const Option kMergedFile{.name = "--output",
                         .value = "FILE",
                         .help = "The merged file; if it exists, it is joined too",
                         .letter = 'o',
                         .required = true};

int run_merge(const Arguments& arguments, Master& master) {
  Settings settings = arguments.settings();
  const RunOptions options = run_options_for(settings.text(kMergedFile), settings);
  require_result_name(options.file);
  const Paths paths = expanded(settings.typed(kPartsArgument));
  doing("merging into " + printable(options.file));
  const Merged merged = merge_files(master, all_jobs(), paths, open_file, options);
  for (const std::string& text : merged.remarks) remark(printable(text));
  if (!merged.run.stop_reason.empty() && merged.missing.empty()) {
    return say_stopped(merged.run, arguments, master.ranks());
  }
  if (merged.missing.empty()) {
    say_done(merged.run, master.ranks(), std::nullopt);
    return kDone;
  }
  remark(printable(fmt::format("{}. {} keeps what there is, and these commands make the rest",
                               merged.missing, options.file)));
  for (const std::string& command : merged.commands) {
    print(fmt::format("{} {}\n", shell_word(arguments.program), command));
  }
  return kPartsMissing;
}

}  // namespace

Command merge_command() {
  return {.name = "merge",
          .about = "Join the parts of a search, and say which are missing",
          .options = {kPartsArgument, kMergedFile, kOverwrite, kCheckpointEvery, kTimeLimit},
          .run = run_merge,
          .owns_a_file = true};
}

}  // namespace jbound
