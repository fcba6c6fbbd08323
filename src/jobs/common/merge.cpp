#include "merge.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "joined_findings.hpp"
#include "missing_parts.hpp"
#include "scout_option.hpp"
#include "search_job.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

std::unique_ptr<DividedPlan> divided_plan(const Request& request, const Document& document) {
  std::unique_ptr<JobPlan> plan = request.job->plan(document);
  if (dynamic_cast<DividedPlan*>(plan.get()) == nullptr) return nullptr;
  return std::unique_ptr<DividedPlan>(static_cast<DividedPlan*>(plan.release()));
}

/// Its job and parameters, for the whole search.
Document undivided_form(const JobFile& file, bool checked) {
  Document form = file.request.stored_form;
  const Attributes whole{{kPart.attribute(), Part{}.text()},
                         {kScout.attribute(), 0},
                         {kChecked.attribute(), checked ? 1 : 0}};
  for (const auto& [name, value] : whole) {
    if (form.attributes.contains(name)) form.attributes[name] = value;
  }
  return form;
}

void require_same_problem(const JobFile& first, const JobFile& other) {
  std::vector<std::string> differences;
  for (const auto& [name, ours, theirs] :
       differences_of(undivided_form(first, false), undivided_form(other, false))) {
    differences.push_back(fmt::format("{} is {} in the first and {} in the second", name,
                                      to_text(ours), to_text(theirs)));
  }
  if (differences.empty()) return;
  throw InputError(printable(fmt::format("{} and {} are parts of different problems: {}",
                                         first.path, other.path, fmt::join(differences, "; "))));
}

Contribution contribution_of(const JobFile& file) try {
  const std::unique_ptr<DividedPlan> plan = divided_plan(file.request, file.document);
  if (!plan) throw InputError(fmt::format("the job '{}' has no parts", file.request.kind->name));
  if (!file.document.attributes.contains(kPart.attribute())) {
    throw InputError("it was begun by a release that kept no records");
  }
  Findings findings = plan->offer();
  if (!findings.altered.empty()) {
    throw InputError(
        fmt::format("its record at k = {} has been altered", findings.altered.begin()->k));
  }
  return {{file.path, plan->options().part, file.complete(), plan->options().checked},
          std::move(findings)};
} catch (const InputError& error) {
  throw InputError(printable(fmt::format("{} cannot be merged: {}", file.path, error.what())));
}

/// Whether it is what a stopped merge leaves that had every subtree. That one is carried on, so
/// that its scouting is not lost.
bool is_concluding(const JobFile& output, const Request& request) {
  return !output.complete() &&
         output.request.stored_form.attributes == request.stored_form.attributes &&
         divided_plan(request, output.document)->holes().empty();
}

/// Takes one file at a time, as there may be thousands.
struct Joiner {
  void add(const JobFile& file, const std::string& output) {
    if (is_same_file(file.path, output) && !file.request.job->file_suffix().empty()) {
      throw InputError(printable(
          fmt::format("-o {} is a part itself; name another file for the merged search", output)));
    }
    if (!first) first = {{file.path, {}}, file.request};
    require_same_problem(*first, file);
    Contribution contribution = contribution_of(file);
    if (!plan) {
      const Request whole = request(false);
      plan = divided_plan(whole, whole.stored_form);
    }
    inputs.push_back(contribution.input);
    joined.add(std::move(contribution), *plan);
  }

  [[nodiscard]] Request request(bool checked) const {
    const Document form = undivided_form(first.value(), checked);
    Settings settings = Settings::of_file(form);
    return {*first.value().request.kind, settings};
  }

  [[nodiscard]] bool is_any_checked() const { return std::ranges::any_of(inputs, &Input::checked); }

  [[nodiscard]] std::vector<std::string> remarks(
      const std::optional<std::string>& unchecked) const {
    std::vector<std::string> lines;
    if (unchecked && is_any_checked()) {
      lines.push_back(*unchecked +
                      " was searched without --checked, so the merge is not marked as checked");
    }
    for (const std::string& path : joined.other_versions()) {
      lines.push_back(
          path + " is of another version of the search; the merge keeps the digests of one only");
    }
    return lines;
  }

  std::optional<JobFile> first;  // with no contents
  std::unique_ptr<DividedPlan> plan;
  std::vector<Input> inputs;
  JoinedFindings joined;
};

}  // namespace

Merged merge_files(Master& master, const JobList& jobs, const std::vector<std::string>& paths,
                   const std::function<JobFile(const std::string&)>& open,
                   const RunOptions& options) {
  Checkpoint checkpoint(jobs, options.file, options.overwrite);
  const std::optional<JobFile> held = checkpoint.load();
  Joiner joiner;
  for (const std::string& path : paths) joiner.add(open(path), options.file);
  const auto is_output = [&](const std::string& path) { return is_same_file(path, options.file); };
  if (held && std::ranges::none_of(paths, is_output)) joiner.add(*held, options.file);

  const auto [findings, unchecked] = joiner.joined.result(*joiner.plan);
  const auto is_checked_output = [&](const Input& input) {
    return input.checked && is_output(input.path);
  };
  if (unchecked && held && std::ranges::any_of(joiner.inputs, is_checked_output)) {
    throw InputError(printable(fmt::format(
        "{} was searched without --checked, and would take the mark from {}; name another with -o",
        *unchecked, options.file)));
  }
  const Request request = joiner.request(joiner.is_any_checked() && !unchecked);
  JobFile file{{options.file, request.stored_form}, request};
  findings.save(file.document);
  if (held && is_concluding(*held, request)) file = *held;

  const std::unique_ptr<DividedPlan> plan = divided_plan(request, file.document);
  const Holes holes = plan->holes();
  plan->hold_back(holes);
  Merged merged{carry_on(master, &checkpoint, std::move(file), *plan, options, holes.empty()),
                joiner.remarks(unchecked)};
  if (holes.empty()) return merged;
  merged.missing = holes_text(holes);
  if (!request.kind->run_by.empty())
    merged.remarks.emplace_back("FILE stands for the file that is checked");
  merged.commands = commands_for(holes, findings.part_counts, joiner.inputs, merged.run.file,
                                 plan->options().checked);
  return merged;
}

}  // namespace jbound
