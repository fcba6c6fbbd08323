#include "jbound/app/arguments.hpp"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include "jbound/app/text.hpp"

namespace jbound {
namespace {

constexpr const char* kAbout =
    "Proves bounds on Jacobsthal's function h(k), the least m such that any m consecutive\n"
    "integers hold one coprime to the first k primes. With no command: upper bounds.\n";

constexpr const char* kFooter = R"(Examples:
  mpirun -np 64 jbound --kmax 10000      bounds for every k to 10000, in jbound.h5
  jbound --resume jbound.h5              carry on a run that was stopped
  jbound export jbound.h5 > bounds.csv
  jbound show 1000                       what is known about h(1000)
  jbound exact --kmax 40                 h(k) itself, in jbound-exact.h5
  jbound phi 1e100 50

Numbers may be typed as 10000, 1e4, 10^4 or 10_000. `jbound COMMAND --help` says more.
Exit status: 0 done; 1 failed; 2 bad usage or input; 75 stopped early and resumable.)";

CLI::Option* value(CLI::App& app, const char* name, const char* type, const char* help) {
  CLI::Option* option = app.add_option(name)->description(help)->type_name(type);
  return name[0] == '-' ? option->take_last() : option;  // so a batch file's default can be changed
}

void flag(CLI::App& app, const char* name, const char* help) {
  app.add_flag(name)->description(help)->disable_flag_override();
}

CLI::Option* files(CLI::App& app) {
  return value(app, "FILE", "", "Result files")->expected(1, -1)->allow_extra_args();
}

void add_run_options(CLI::App& app) {
  value(app, "-o,--output", "FILE", "The result file, which is also the checkpoint");
  flag(app, "--overwrite", "Replace the file instead of carrying it on");
  value(app, "--checkpoint-every", "TIME", "Time between checkpoints (default 30s)");
  value(app, "--time-limit", "TIME", "Save and exit 75 after 30s, 10m, 2h, 1:30:00, 2-12, ...");
  flag(app, "-q,--quiet", "Show no progress");
}

void add_method_options(CLI::App& app) {
  value(app, "--depth", "S",
        "Depth of the exact tables (costello-watts: 1 to 8, default 6; buchstab: default all)");
  value(app, "--tables", "FILE", "For buchstab, tables from `jbound tables` instead of its own");
  flag(app, "--use-known", "Rely on the published h(k), k <= 64");
}

void add_samples(CLI::App& app, const char* kmax_help) {
  value(app, "--kmax", "K", kmax_help);
  value(app, "--kmin", "K", "The first k (default 1)");
  value(app, "--kstep", "N|P%", "Sample k in steps of N, or of P percent (default 1)");
}

void add_bounds(CLI::App& app) {
  add_samples(app, "The last k, at most 10^7; a larger one extends the file");
  value(app, "--method", "NAME", "costello-watts, buchstab or both (the default)");
  value(app, "--search", "NAME", "least (k <= 10^5), grid, or auto: least to 10^4, grid above");
  add_method_options(app);
  value(app, "--resume", "FILE", "Carry on any job, with the parameters in its file");
  add_run_options(app);
}

void add_jobs(CLI::App& app) {
  CLI::App& tables = *app.add_subcommand("tables", "Compute exact window tables, for --tables");
  value(tables, "--depth", "S", "The number of primes, 2 to 15")->required();
  value(tables, "--length", "M", "The longest window, at most 2^20 (default 65536)");
  value(tables, "--stretch", "N", "Window starts per unit of work (default 2^18)");
  value(tables, "--lifts", "N",
        "How many of the last primes are added by pruned lifts (default 4)");
  value(tables, "--band-ratio", "N", "The range of lengths that share a filter (default 4)");
  add_run_options(tables);

  CLI::App& exact = *app.add_subcommand("exact", "Compute h(k) itself, with a witness");
  value(exact, "--kmax", "K", "The last k, at most 70; a larger one extends the file");
  value(exact, "--kmin", "K", "The first k (default 1)");
  add_run_options(exact);

  CLI::App& cover = *app.add_subcommand("cover", "Find lower bounds on h(k), each with a witness");
  add_samples(cover, "The last k, at most 10^5; a larger one extends the file");
  value(cover, "--effort", "E", "Attempts for each k (default 4); more is never worse");
  value(cover, "--seed", "N", "Chooses the attempts (default 1)");
  add_run_options(cover);
}

void add_queries(CLI::App& app) {
  CLI::App& show = *app.add_subcommand("show", "Say what is known about h(K)");
  value(show, "K", "", "The number of primes")->required();
  files(show);

  CLI::App& phi = *app.add_subcommand(
      "phi", "Bound how many of M consecutive integers are coprime to the first K primes");
  value(phi, "M", "", "The length, of any size")->required();
  value(phi, "K", "", "The number of primes")->required();
  value(phi, "--method", "NAME", "costello-watts (the default) or buchstab");
  add_method_options(phi);
  flag(phi, "--upper", "Bound the count from above, by buchstab");
  value(phi, "--start", "B", "Print the true count for B+1 .. B+M");

  CLI::App& exporter = *app.add_subcommand("export", "Write results to stdout, a row per k");
  files(exporter)->required();
  value(exporter, "--format", "NAME",
        "csv (the default), json, bfile, gp or latex; for tables also compact");
  value(
      exporter, "--column", "NAME",
      "Only these after k, with commas: p_k, lower, exact, buchstab, costello_watts, upper, start, "
      "log10_kanold, log10_stevens")
      ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
      ->delimiter(',');

  CLI::App& plot = *app.add_subcommand("plot", "Draw figures with gnuplot");
  files(plot)->required();
  value(plot, "-o,--output", "DIR", "Where pictures, scripts and data go (default figures)");
  value(plot, "--format", "NAME", "png (the default), svg or pdf");

  CLI::App& info = *app.add_subcommand("info", "Describe a result file");
  value(info, "FILE", "", "A result file")->required();
  flag(info, "--json", "As one JSON object");

  CLI::App& verify = *app.add_subcommand("verify", "Re-prove a result file with separate code");
  value(verify, "FILE", "", "A result file")->required();
  value(verify, "--sample", "N", "Check only N values of each column");
  value(verify, "--seed", "N", "Chooses the sample (default 1)");
  value(verify, "--tables", "FILE",
        "Compare the file's tables with these, as well as the built-in ones");
  flag(verify, "-q,--quiet", "Show no progress");
}

void collect(const CLI::App& app, Arguments& arguments) {
  for (const CLI::Option* option : app.get_options()) {
    if (option->count() > 0) arguments.given[option->get_name()] = option->results();
  }
}

template <typename Formatter>
void lay_out_help(Formatter& formatter) {
  formatter.column_width(28);
  if constexpr (requires { formatter.enable_footer_formatting(false); }) {  // or CLI11 refills them
    formatter.enable_description_formatting(false);
    formatter.enable_footer_formatting(false);
  }
}

}  // namespace

std::string Arguments::text(const std::string& name, const std::string& fallback) const {
  return has(name) ? given.at(name).back() : fallback;
}

std::vector<std::string> Arguments::list(const std::string& name) const {
  return has(name) ? given.at(name) : std::vector<std::string>{};
}

Int Arguments::number(const std::string& name, Int fallback) const {
  return has(name) ? parse_int(name, text(name)) : fallback;
}

Arguments parse_arguments(int argc, const char* const* argv) {
  CLI::App app(kAbout, "jbound");
  lay_out_help(*app.get_formatter());
  app.set_version_flag("--version", "jbound " JBOUND_VERSION);
  add_bounds(app);
  add_jobs(app);
  add_queries(app);
  app.require_subcommand(0, 1);
  app.footer(kFooter);

  Arguments arguments{argv[0], "print", {}};
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    arguments.given["text"] = {app.help()};
    return arguments;
  } catch (const CLI::CallForVersion& version) {
    arguments.given["text"] = {std::string(version.what()) + "\n"};
    return arguments;
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + " (see jbound --help)");
  }
  arguments.command = "bounds";
  collect(app, arguments);
  for (const CLI::App* command : app.get_subcommands()) {
    arguments.command = command->get_name();
    if (!arguments.given.empty()) {
      throw InputError(arguments.given.begin()->first + " stands before the command '" +
                       arguments.command + "'; a command's options go after it");
    }
    collect(*command, arguments);
  }
  return arguments;
}

}  // namespace jbound
