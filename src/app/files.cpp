#include "jbound/app/files.hpp"

#include <fmt/format.h>

#include "jbound/app/output.hpp"
#include "jbound/report/consistency.hpp"
#include "jbound/report/summary.hpp"
#include "jbound/tasks/jobs.hpp"

namespace jbound {

std::vector<JobFile> open_files(const std::vector<std::string>& paths) {
  std::vector<JobFile> files;
  files.reserve(paths.size());
  for (const std::string& path : paths) files.push_back(all_jobs().open(path));
  for (const JobFile& file : files) {
    if (file.complete()) continue;
    remark(file.path + " is a partial run, not complete; using the values that it has");
  }
  return files;
}

Results results_of(std::vector<JobFile> files) {
  return Results({std::make_move_iterator(files.begin()), std::make_move_iterator(files.end())});
}

void remark_on_contradiction(const ResultFile& file) {
  if (const auto found = contradiction_in(file)) remark("warning: " + *found);
}

std::string summary_text(const JobFile& file) {
  const Job& job = *file.request.job;
  std::string text = rows_text(Results({file})) + job.summary(file.document);
  for (const Theorem& theorem : job.theorems(file.document)) {
    text += fmt::format("{}: {} (tightest at k = {})\n", theorem.column, theorem.statement,
                        theorem.constant.tightest);
  }
  return text;
}

}  // namespace jbound
