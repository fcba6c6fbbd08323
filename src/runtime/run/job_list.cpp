#include "job_list.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "cluster/codec.hpp"
#include "store/hdf5.hpp"

namespace jbound {
namespace {

struct Setup {
  std::string job;
  Message parameters;
  Duty duty = Duty::kCompute;

  void serialize(auto& archive, unsigned) { carry(archive, job, parameters, duty); }
};

void set_notes_apart(Document& document, const Document& stored_form) {
  Attributes ours;
  for (const char* name : {"format", "format_version", "program_version", "complete"}) {
    ours.insert(document.attributes.extract(name));
  }
  for (const auto& [name, value] : stored_form.attributes) {
    ours.insert(document.attributes.extract(name));
  }
  document.notes = std::exchange(document.attributes, std::move(ours));
}

void refuse_strays(const Document& document, const std::vector<std::string>& groups) {
  for (const auto& [path, values] : document.datasets) {
    if (group_of(path) == "state" || std::ranges::count(groups, group_of(path)) > 0) continue;
    throw InputError(
        fmt::format("it holds /{}, which its job does not compute; if that is yours, give its "
                    "group another name",
                    path));
  }
}

}  // namespace

Message setup_message(const Request& request, Duty duty) {
  return encode(Setup{request.kind->name, request.job->packed(), duty});
}

JobList::JobList(std::vector<JobKind> kinds) : kinds_(std::move(kinds)) {
  std::set<std::string> names;
  for (const JobKind& kind : kinds_) names.insert(kind.datasets.begin(), kind.datasets.end());
  datasets_.assign(names.begin(), names.end());
}

const JobKind& JobList::named(const std::string& name) const {
  const auto found = std::ranges::find(kinds_, name, &JobKind::name);
  if (found != kinds_.end()) return *found;
  throw InputError(fmt::format("the job '{}' is unknown to this jbound", name));
}

JobFile JobList::checked(ResultFile file) const {
  Document& document = file.document;
  try {
    Settings settings = Settings::of_file(document);
    Request request(named(document.text("job")), settings);
    set_notes_apart(document, request.stored_form);
    const std::unique_ptr<JobPlan> plan = request.job->plan(document);
    refuse_strays(document, plan->groups());
    file.interim = plan->interim();
    file.usual_column = request.job->usual_column();
    const bool unfinished = plan->next(0).has_value();
    if (require_range("complete", document.number("complete"), 0, 1) == 1 && unfinished) {
      throw InputError("it is marked complete, but results are missing");
    }
    return {std::move(file), std::move(request)};
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} is damaged: {}", file.path, error.what()));
  }
}

JobFile JobList::open(const std::string& path) const {
  return checked({path, read_document(path, datasets_)});
}

WorkerFactory JobList::workers() const {
  return [this](const Message& message, TableMemory& memory) {
    const auto setup = decode<Setup>(message);
    const std::shared_ptr<const Job> job = named(setup.job).unpack(setup.parameters);
    if (setup.duty == Duty::kCompute) return job->worker(memory);
    return claims_worker([job](const std::string& subject) { return job->judge(subject); });
  };
}

}  // namespace jbound
