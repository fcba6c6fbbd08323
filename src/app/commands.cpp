#include "jbound/app/commands.hpp"

#include <cstdio>
#include <cstring>

#include "jbound/cluster/signals.hpp"
#include "jbound/report/export.hpp"
#include "jbound/report/plot.hpp"
#include "jbound/report/summary.hpp"
#include "jbound/tasks/job.hpp"

namespace jbound {
namespace {

int plot_command(const Arguments& arguments) {
  const Results results = read_results(arguments);
  results.require_consistent();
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

void print(const std::string& text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw std::runtime_error(std::string("cannot write to stdout: ") + std::strerror(errno));
  }
}

void remark(const std::string& text) {
  std::fprintf(stderr, "jbound: %s\n", text.c_str());
}

int run_command(const Arguments& arguments, Master& master) {
  const std::string& command = arguments.command;
  if (is_job(command)) return job_command(arguments, master);
  if (command == "verify") return verify_command(arguments, master);
  release_stop_signals();
  if (command == "phi") return phi_command(arguments);
  if (command == "export") return export_command(arguments);
  if (command == "show") return show_command(arguments);
  if (command == "plot") return plot_command(arguments);
  if (command == "info") return info_command(arguments);
  print(arguments.text("text"));
  return kDone;
}

}  // namespace jbound
