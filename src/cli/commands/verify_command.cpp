#include <fmt/format.h>

#include <algorithm>

#include "activity.hpp"
#include "commands.hpp"
#include "files.hpp"
#include "output.hpp"
#include "sources.hpp"
#include "tables/trust.hpp"
#include "text/text.hpp"
#include "verification/verify.hpp"

namespace jbound {
namespace {

const Option kSample{.name = "--sample",
                     .value = "N",
                     .least = 1,
                     .most = kMaxK,
                     .help = "Check only N values of each column"};
const Option kSampleSeed{
    .name = "--seed", .value = "N", .usual = 1, .help = "Chooses the sample (default {usual})"};
const Option kFull{.name = "--full",
                   .help = "Make each exhaustive search again, under the referee"};
const Option kOtherTables{
    .name = "--tables",
    .value = "FILE",
    .usual = "",
    .help = "Compare the file's tables with these, as well as the built-in ones"};

/// A witness proves only that h(k) is no smaller, and a sample leaves values out. So every value
/// must also fit the others, and what is known.
void check_consistency(const Examined& examined, Verdict& verdict) {
  if (examined.contradiction) verdict.failures.push_back(printable(*examined.contradiction));
  if (examined.sharpening) verdict.trusted.push_back(printable(*examined.sharpening));
  const Document& document = examined.file.document;
  const auto is_empty = [&](const ColumnKind* kind) { return document.column(kind->name).empty(); };
  if (std::ranges::all_of(columns_in(document), is_empty)) return;
  const bool any = std::ranges::count(columns_in(document), 'H', &ColumnKind::function) > 0;
  verdict.checked.push_back(
      fmt::format("every value against the others and the shipped results, against OEIS A048670{} "
                  "and against h(k) >= 2 p_(k-1)",
                  any ? ", A395279" : ""));
}

VerifyOptions read_verify_options(Settings& settings) {
  VerifyOptions options{.seed = settings.number(kSampleSeed),
                        .quiet = settings.flag(kQuiet),
                        .full = settings.flag(kFull)};
  if (settings.is_typed(kSample)) {
    options.sample = settings.number(kSample);
  } else if (settings.is_typed(kSampleSeed)) {
    throw InputError("--seed chooses a sample; give --sample N too");
  }
  options.tables_path = settings.text(kOtherTables);
  if (!options.tables_path.empty()) options.tables = read_tables(options.tables_path);
  return options;
}

Verdict verdict_on(const JobFile& file, const VerifyOptions& options, Master& master) {
  const Examined examined = examine(file);
  doing("checking " + printable(file.path));
  const bool partial = !file.complete();
  if (partial) remark(file.path + " is a partial run; checking what it has");
  Verdict verdict = verify_file(master, file, options);
  const bool has_proofs = verdict.failures.empty();
  if (has_proofs && examined.contradiction && options.full) {
    remark(printable(*examined.contradiction + "; the searches will show which is false"));
  }
  verify_searches(master, file, options, verdict);
  if (has_proofs) check_consistency(examined, verdict);
  if (partial)
    verdict.trusted.emplace_back("the unfinished work in /state, which --resume builds on");
  return verdict;
}

/// `label` goes before each failure.
void report(const Verdict& verdict, const std::string& path, const std::string& label) {
  constexpr Int kMostShown = 20;
  for (const std::string& line : verdict.checked) print(fmt::format("Checked: {}.\n", line));
  for (const std::string& line : verdict.trusted) print(fmt::format("Trusted: {}.\n", line));
  const Int failures = std::ssize(verdict.failures);
  for (Int i = 0; i < std::min(failures, kMostShown); ++i) remark(label + verdict.failures[i]);
  if (failures > kMostShown) remark(fmt::format("{}and {} more", label, failures - kMostShown));
  if (failures > 0) {
    print(fmt::format("{} is NOT verified.\n", path));
  } else {
    print(fmt::format("{}: {}.\n", path,
                      verdict.checked.empty() ? "it holds no result yet" : "every check passed"));
  }
}

int run_verify(const Arguments& arguments, Master& master) {
  Settings settings = arguments.settings();
  const VerifyOptions options = read_verify_options(settings);
  const Paths paths = expanded(settings.typed(kFilesArgument));
  const bool several = paths.size() > 1;
  Int failed = 0;
  Files passed;
  const Int refused = for_each_file(paths, [&](const JobFile& file) {
    const Verdict verdict = verdict_on(file, options, master);
    const std::string path = printable(file.path);
    report(verdict, path, several ? path + ": " : "");
    if (several) print("\n");
    if (verdict.failures.empty()) return passed.push_back(file);
    ++failed;
  });
  if (several) {
    require_fit(passed);
    print(fmt::format("{} of {} files passed.\n", passed.size(), paths.size()));
  }
  if (failed > 0) return kFailed;
  return refused > 0 ? kBadInput : kDone;
}

}  // namespace

Command verify_command() {
  return {.name = "verify",
          .about = "Re-prove result files with separate code",
          .options = {kFilesArgument, kFull, kSample, kSampleSeed, kOtherTables},
          .run = run_verify};
}

}  // namespace jbound
