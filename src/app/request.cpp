#include "jbound/app/request.hpp"

#include "jbound/bounds/costello_watts.hpp"
#include "jbound/tasks/job.hpp"

namespace jbound {
namespace {

/// Sets each parameter that an option names. Throws if the job has no such parameter.
void apply_options(const Arguments& arguments, Document& request) {
  Attributes& attributes = request.attributes;
  const auto set = [&](const std::string& option, const std::string& name, const Attribute& value) {
    if (!attributes.contains(name)) {
      throw InputError(option + " does not apply to the job '" + request.text("job") + "'");
    }
    attributes[name] = value;
  };
  for (const std::string name : {"kmin", "kmax"}) {
    if (arguments.has("--" + name)) set("--" + name, name, arguments.number("--" + name));
  }
  for (const std::string name : {"method", "search"}) {
    if (arguments.has("--" + name)) set("--" + name, name, arguments.text("--" + name));
  }
  if (arguments.has("--use-known")) set("--use-known", "use_known", 1);
  if (arguments.has("--depth")) set("--depth", "costello_watts_depth", arguments.number("--depth"));
}

Document method_defaults(const std::string& method) {
  return {{{"job", "bounds"},
           {"method", method},
           {"use_known", 0},
           {"costello_watts_depth", CostelloWattsOptions{}.depth}},
          {}};
}

Document job_defaults(const Arguments& arguments) {
  if (arguments.has("--resume")) {
    Document stored = read_result(arguments.text("--resume"));
    stored.attributes.erase("complete");
    stored.attributes.erase("program_version");
    std::erase_if(stored.datasets,
                  [](auto& item) { return !item.first.starts_with("tables_used/"); });
    return stored;
  }
  if (!arguments.has("--kmax")) throw InputError("--kmax is required (see jbound --help)");
  Document request = method_defaults("costello-watts");
  request.attributes.insert({{"kmin", 1}, {"kmax", 0}, {"kstep", "1"}, {"search", "auto"}});
  return request;
}

}  // namespace

Document method_request(const Arguments& arguments, const std::string& default_method) {
  Document request = method_defaults(default_method);
  apply_options(arguments, request);
  return request;
}

Document job_request(const Arguments& arguments) {
  Document request = job_defaults(arguments);
  apply_options(arguments, request);
  return request;
}

}  // namespace jbound
