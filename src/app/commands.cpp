#include "jbound/app/commands.hpp"

#include <cstdio>
#include <system_error>

#include "jbound/report/consistency.hpp"
#include "jbound/report/export.hpp"
#include "jbound/report/plot.hpp"
#include "jbound/report/summary.hpp"
#include "jbound/tasks/job.hpp"

namespace jbound {
namespace {

int plot_command(const Arguments& arguments) {
  const Results results = read_results(arguments);
  require_consistent(results);
  for (const std::string& path :
       plot_figures(figures_of(results), arguments.text("--output", "figures"),
                    arguments.text("--format", "png"))) {
    print(path + "\n");
  }
  return kDone;
}

int export_command(const Arguments& arguments) {
  print(export_results(read_results(arguments),
                       {arguments.text("--format", "csv"), arguments.list("--column")}));
  return kDone;
}

int info_command(const Arguments& arguments) {
  const ResultFile file{arguments.text("FILE"), read_result(arguments.text("FILE"))};
  remark_on_contradiction(file);
  print(arguments.has("--json") ? info_json(file) : info_text(file));
  return kDone;
}

}  // namespace

Results read_results(const Arguments& arguments) {
  std::vector<ResultFile> files;
  for (const std::string& path : arguments.list("FILE")) files.push_back({path, read_result(path)});
  for (const ResultFile& file : files) {
    if (file.document.number("complete") == 0) {
      remark(file.path + " is a partial run, not complete; using the values that it has");
    }
  }
  return Results(std::move(files));
}

void remark_on_contradiction(const ResultFile& file) {
  if (const auto found = contradiction_in(std::span(&file, 1))) remark("warning: " + *found);
}

void print(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw std::system_error(errno, std::generic_category(), "cannot write to stdout");
  }
}

void remark(const std::string& text) {
  std::fprintf(stderr, "jbound: %s\n", text.c_str());
}

bool uses_ranks(const Arguments& arguments) {
  return is_job(arguments.command) || arguments.command == "verify";
}

int run_command(const Arguments& arguments, Master& master) {
  return is_job(arguments.command) ? job_command(arguments, master)
                                   : verify_command(arguments, master);
}

int answer_question(const Arguments& arguments) {
  const std::string& command = arguments.command;
  if (command == "phi") return phi_command(arguments);
  if (command == "export") return export_command(arguments);
  if (command == "show") return show_command(arguments);
  if (command == "plot") return plot_command(arguments);
  if (command == "info") return info_command(arguments);
  print(arguments.text("text"));
  return kDone;
}

}  // namespace jbound
