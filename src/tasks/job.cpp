#include "jbound/tasks/job.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "jbound/store/hdf5.hpp"
#include "jbound/store/layout.hpp"
#include "jbound/tasks/bounds_job.hpp"
#include "jbound/tasks/covering_jobs.hpp"
#include "jbound/tasks/tables_job.hpp"
#include "jbound/tasks/verify.hpp"

namespace jbound {
namespace {

struct JobKind {
  const char* name;
  std::unique_ptr<Job> (*open)(const Document&);
  Worker (*worker)(const Document&, TableMemory&);
  const char* parameters;  // the names of its attributes
};

constexpr JobKind kJobs[] = {
    {"bounds", open_bounds_job, bounds_worker,
     "kmin kmax kstep method search use_known costello_watts_depth buchstab_depth tables"},
    {"tables", open_tables_job, tables_worker, "depth length stretch lifts band_ratio"},
    {"exact", open_exact_job, exact_worker, "kmin kmax kstep"},
    {"cover", open_cover_job, cover_worker, "kmin kmax kstep effort seed"},
};

constexpr const char* kCommonAttributes = "format format_version program_version job complete";

const JobKind& kind_of(const Document& document) {
  for (const JobKind& kind : kJobs) {
    if (document.text("job") == kind.name) return kind;
  }
  throw InputError(fmt::format("the job '{}' is unknown to this jbound", document.text("job")));
}

void set_notes_apart(Document& document) {
  Attributes ours;
  std::istringstream names(fmt::format("{} {}", kCommonAttributes, kind_of(document).parameters));
  for (std::string name; names >> name;) ours.insert(document.attributes.extract(name));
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

bool is_job(const std::string& name) {
  return std::ranges::any_of(kJobs, [&](const JobKind& kind) { return name == kind.name; });
}

std::unique_ptr<Job> open_job(const Document& document) {
  return kind_of(document).open(document);
}

Document checked_result(Document document, const std::string& path) {
  try {
    set_notes_apart(document);
    const std::unique_ptr<Job> job = open_job(document);
    refuse_strays(document, job->groups());
    const bool unfinished = job->next().has_value();
    if (require_range("complete", document.number("complete"), 0, 1) == 1 && unfinished) {
      throw InputError("it is marked complete, but results are missing");
    }
  } catch (const InputError& error) {
    throw InputError(fmt::format("{} is damaged: {}", path, error.what()));
  }
  return document;
}

Document read_result(const std::string& path) {
  return checked_result(read_document(path), path);
}

Message setup_message(const Document& document) {
  Message message{std::ssize(document.attributes)};
  for (const auto& [name, value] : document.attributes) {
    pack(message, name);
    const Int* number = std::get_if<Int>(&value);
    message.push_back(number != nullptr ? 1 : 0);
    if (number != nullptr) {
      message.push_back(*number);
    } else {
      pack(message, std::get<std::string>(value));
    }
  }
  for (const auto& [path, values] : document.datasets) {
    if (!path.starts_with("tables_used/")) continue;
    pack(message, path);
    pack(message, values);
  }
  return message;
}

Worker make_worker(const Message& setup, TableMemory& memory) {
  Unpacker reader(setup);
  Document document;
  for (Int count = reader.number(); count > 0; --count) {
    Attribute& value = document.attributes[reader.text()];
    value = reader.number() == 1 ? Attribute(reader.number()) : Attribute(reader.text());
  }
  while (!reader.done()) {
    const std::string path = reader.text();
    document.datasets[path] = reader.list();
  }
  if (document.text("job") == "verify") return verify_worker(document, memory);
  return kind_of(document).worker(document, memory);
}

}  // namespace jbound
