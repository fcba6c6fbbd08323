#include "jbound/app/request.hpp"

#include <fmt/core.h>

#include "jbound/app/text.hpp"
#include "jbound/tasks/job.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/tasks/samples.hpp"

namespace jbound {
namespace {

/// One spelling for each step, so that 1e3 and 1000 name the same run.
std::string kstep_text(const std::string& typed) {
  if (!typed.ends_with('%')) {
    return std::to_string(require_range("--kstep", parse_int("--kstep", typed), 1, kMaxK));
  }
  const Int share = percent_thousandths(typed);
  std::string text = fmt::format("{}.{:03}", share / 1000, share % 1000);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return text + "%";
}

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
  if (arguments.has("--kstep")) set("--kstep", "kstep", kstep_text(arguments.text("--kstep")));
  if (!arguments.has("--depth")) return;
  if (attributes.erase("costello_watts_depth") > 0) {
    attributes["costello_watts_depth"] = arguments.number("--depth");
  }
  if (attributes.erase("buchstab_depth") > 0)
    attributes["buchstab_depth"] = arguments.number("--depth");
}

Document method_defaults(const std::string& method) {
  Document request{{{"job", "bounds"}, {"method", method}, {"use_known", 0}}, {}};
  Attributes& attributes = request.attributes;
  if (method != "buchstab") attributes["costello_watts_depth"] = CostelloWattsOptions{}.depth;
  if (method != "costello-watts") attributes["buchstab_depth"] = BuchstabOptions{}.depth;
  return request;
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
  Document request = method_defaults(arguments.text("--method", "both"));
  request.attributes.insert({{"kmin", 1}, {"kmax", 0}, {"kstep", "1"}, {"search", "auto"}});
  return request;
}

}  // namespace

Document method_request(const Arguments& arguments, const std::string& default_method) {
  Document request = method_defaults(arguments.text("--method", default_method));
  apply_options(arguments, request);
  return request;
}

Document job_request(const Arguments& arguments) {
  Document request = job_defaults(arguments);
  apply_options(arguments, request);
  return request;
}

}  // namespace jbound
