#include "jbound/app/request.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "jbound/app/text.hpp"
#include "jbound/store/table_file.hpp"
#include "jbound/tasks/covering_jobs.hpp"
#include "jbound/tasks/methods.hpp"
#include "jbound/tasks/samples.hpp"
#include "jbound/tasks/tables_job.hpp"
#include "jbound/tasks/verify_tables.hpp"
#include "jbound/windows/built_in.hpp"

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

/// The deep tables for --depth, from --tables, else the resumed file, else those built in.
void choose_tables(const Arguments& arguments, Document& request) {
  const bool resumed = arguments.has("--resume") && !arguments.has("--tables");
  WindowTables tables = resumed ? tables_used(request) : built_in_tables();
  if (arguments.has("--tables")) tables = deep_part(read_tables(arguments.text("--tables")));
  const Int deepest = kMaxPeriodDepth + std::ssize(tables);
  const Int depth =
      require_range("with these tables, --depth", arguments.number("--depth", deepest), 1, deepest);
  request.attributes["buchstab_depth"] = depth;
  set_tables_used(request, deep_part(tables, depth));
}

/// Sets each parameter that an option names. Throws if the job has no such parameter.
void apply_options(const Arguments& arguments, Document& request) {
  Attributes& attributes = request.attributes;
  const auto set = [&](const std::string& option, const auto& read) {
    if (!arguments.has(option)) return;
    std::string name = option.substr(2);
    std::ranges::replace(name, '-', '_');
    if (!attributes.contains(name)) {
      throw InputError(
          fmt::format("{} does not apply to the job '{}'", option, request.text("job")));
    }
    attributes[name] = read(option);
  };
  const auto number = [&](const std::string& option) { return arguments.number(option); };
  const auto text = [&](const std::string& option) { return arguments.text(option); };
  for (const char* option : {"--kmin", "--kmax", "--length", "--stretch", "--lifts", "--band-ratio",
                             "--effort", "--seed"}) {
    set(option, number);
  }
  set("--method", text);
  set("--search", text);
  set("--use-known", [](const std::string&) { return 1; });
  set("--kstep", [&](const std::string& option) { return kstep_text(text(option)); });
  if (request.text("job") != "bounds") set("--depth", number);
  if (arguments.has("--depth") && attributes.contains("costello_watts_depth")) {
    attributes["costello_watts_depth"] = number("--depth");
  }
  if (!attributes.contains("buchstab_depth")) {
    if (arguments.has("--tables")) throw InputError("--tables serves only the method buchstab");
  } else if (!arguments.has("--resume") || arguments.has("--depth") || arguments.has("--tables")) {
    choose_tables(arguments, request);
  }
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
  if (arguments.command == "tables") {
    Document request{scan_defaults(), {}};
    request.attributes.insert({{"job", "tables"}, {"depth", 0}, {"length", 65536}});
    return request;
  }
  if (!arguments.has("--kmax")) throw InputError("--kmax is required (see jbound --help)");
  Document request{{{"job", arguments.command}}, {}};
  if (arguments.command == "bounds") {
    request = method_defaults(arguments.text("--method", "both"));
    request.attributes["search"] = "auto";
  }
  if (arguments.command == "cover")
    request.attributes.insert({{"effort", kDefaultEffort}, {"seed", 1}});
  request.attributes.insert({{"kmin", 1}, {"kmax", 0}, {"kstep", "1"}});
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
