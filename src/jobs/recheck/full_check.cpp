#include "full_check.hpp"

#include <fmt/format.h>
#include <sys/stat.h>

#include <cmath>

#include "columns/gap_table.hpp"
#include "job.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

/// A checkpoint that the user has not named must be the user's own, and not one that came with the
/// file. So its name depends on this very copy of the file, which no sender can foresee.
std::string unnamed_checkpoint(const RecheckParameters& parameters, const std::string& checked) {
  if (!parameters.part.is_whole()) return "jbound-verify" + suffix_of(parameters.part) + ".h5";
  struct stat status {};
  if (stat(checked.c_str(), &status) != 0) status = {};
  const Int salt =
      static_cast<Int>(status.st_ino ^ static_cast<ino_t>(status.st_ctim.tv_nsec) << 32);
  return fmt::format("jbound-verify-{}.h5", parameters.name(salt ^ status.st_ctim.tv_sec));
}

/// A check that asks for no checkpoint goes without one where none can be had.
RunResult run_unnamed(Master& master, const JobList& jobs, const Request& request,
                      const RunOptions& options) {
  try {
    const Checkpoint probe(jobs, options.file, false);
  } catch (const std::runtime_error&) {
    if (std::isfinite(options.time_limit)) throw;
    const std::unique_ptr<JobPlan> plan = request.job->plan(request.stored_form);
    return carry_on(master, nullptr, {{"", request.stored_form}, request}, *plan, options);
  }
  return run_job(master, jobs, request, options);
}

/// At the k of those rows.
std::set<Problem> missing_gaps(const Document& document, const Column& rows) {
  std::set<Problem> gaps;
  for (const auto& [k, row] : GapTable::read(document).rows) {
    if (!rows.contains(k)) continue;
    for (const Int gap : row.missing) gaps.insert(Problem::of_gap(k, gap));
  }
  return gaps;
}

std::optional<std::string> false_gap(const Document& checkpoint, char function, Int k) {
  const GapFinds finds = Findings::read(checkpoint, function).gap_finds;
  for (const auto& [problem, found] : finds) {
    if (problem.k != k || !found) continue;
    return fmt::format("gaps: {} is not missing at k = {}; the search finds it", problem.gap, k);
  }
  return std::nullopt;
}

/// Returns whether the verdict rests on an earlier run too.
bool judge(const ColumnKind& column, const RecheckParameters& asked, const RunResult& result,
           Verdict& verdict) {
  const auto& [rows, function, part, gaps] = asked;
  std::set<Int> earlier;
  const auto [proven, covered] = Rechecked::read(result.file.document, rows);
  for (const auto& [k, value] : rows) {
    if (covered.contains(k) || (part.is_whole() && !proven.contains(k))) {
      verdict.failures.push_back(
          false_gap(result.file.document, function, k).value_or(denial(column, k)));
    } else if (!result.checked.whole.contains(k)) {
      earlier.insert(k);
    }
  }
  const std::string path = printable(result.file.path);
  if (!earlier.empty()) {
    verdict.trusted.push_back(
        fmt::format("the checkpoint {}, for what the referee checked before this run, at k = {}",
                    path, ranges_text(earlier)));
  }
  if (!part.is_whole()) {
    verdict.trusted.push_back(
        fmt::format("the other parts, until `jbound merge` has joined them to {}, and `jbound "
                    "verify --full -o` "
                    "has read the merged file",
                    path));
  }
  return !earlier.empty();
}

}  // namespace

std::optional<RunResult> verify_fully(Master& master, const JobList& jobs, const JobFile& file,
                                      const VerifyOptions& options, const FullCheck& check,
                                      Verdict& verdict) {
  const ColumnKind* const column = searched_column(file.document);
  if (column == nullptr) return std::nullopt;
  const Column all = file.document.column(column->name);
  const Column rows = sample_of(all, options);
  const RecheckParameters parameters{rows, column->function, check.part,
                                     missing_gaps(file.document, rows)};
  const Request request = parameters.request(jobs.named(RecheckJob::kind().name));
  RunOptions run = check.run;
  if (run.file.empty()) run.file = unnamed_checkpoint(parameters, file.path);
  if (is_same_file(run.file, file.path)) {
    throw InputError(printable(fmt::format(
        "verify never writes to the file that it checks; name another than {} with -o", run.file)));
  }
  const bool is_whole = check.part.is_whole();
  RunResult result = check.is_temporary() ? run_unnamed(master, jobs, request, run)
                                          : run_job(master, jobs, request, run);
  const Document& done = result.file.document;
  if (done.column(kRecheckGroup) != rows ||
      done.optional_dataset(kClaimedGapsPath) !=
          request.stored_form.optional_dataset(kClaimedGapsPath)) {
    throw InputError(printable(run.file + " is the checkpoint of a check of other values"));
  }
  if (!result.stop_reason.empty()) return result;

  const bool is_resumed = judge(*column, parameters, result, verdict);
  const std::string how = fmt::format(
      "{}a new search under the referee{}", is_whole ? "" : "part " + check.part.text() + " of ",
      is_resumed ? ", with the checkpoint's word for some or all" : "");
  verdict.checked.push_back(checked_text(*column, rows, all, "upper bounds", how));
  if (!parameters.gaps.empty()) {
    verdict.checked.push_back(fmt::format("gaps: the {} that are missing at those k, by {}",
                                          parameters.gaps.size(), how));
  }
  if (!column->proof.witnessed) trust_the_rest(*column, rows, all, options, verdict);
  return result;
}

}  // namespace jbound
