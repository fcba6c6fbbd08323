#include "jbound/report/plot.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <fmt/ranges.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <fstream>

namespace jbound {
namespace {

namespace fs = std::filesystem;

std::string data_of(const Figure& figure) {
  std::string text;
  for (const Series& series : figure.series) {
    text += fmt::format("# k; {}\n", series.label);
    for (const auto& point : series.points) text += fmt::format("{:.16g}\n", fmt::join(point, " "));
    text += "\n\n";
  }
  return text;
}

std::string axis_of(const Figure& figure, char name) {
  std::vector<double> values;
  for (const Series& series : figure.series) {
    for (const auto& point : series.points) {
      values.insert(values.end(), point.begin() + (name == 'x' ? 0 : 1),
                    name == 'x' ? point.begin() + 1 : point.end());
    }
  }
  const auto [least, most] = std::ranges::minmax(values);
  return axis_commands(name, name == 'x' ? figure.x : figure.y, least, most);
}

std::string caption_of(const Figure& figure) {
  if (figure.caption.empty()) return "";
  std::size_t below = figure.caption.size();
  std::string text = fmt::format("set bmargin {}\n", below + 4);
  for (const std::string& line : figure.caption) {
    text += fmt::format("set label '{}' at screen 0.5, character {} center\n", line, below--);
  }
  return text;
}

std::string script_of(const Figure& figure, const PictureFormat& format) {
  std::vector<std::string> plots;
  plots.reserve(figure.series.size());
  for (const Series& series : figure.series) {
    plots.push_back(fmt::format("'{}.dat' index {} using {} with {} title '{}'", figure.name,
                                plots.size(), series.points[0].size() > 2 ? "1:2:3" : "1:2",
                                series.style, series.label));
  }
  return fmt::format(
      "# In this directory: gnuplot {0}.gp\nset encoding utf8\nset terminal {1}\n"
      "set output '{0}.{2}'\nset title '{3}'\n{4}{5}"
      "set grid lt 1 lc '#e8e8e8'\nset key {6} Left reverse samplen 5 spacing 1.2\n"
      "set rmargin 6\n{7}plot {8}\n",
      figure.name, format.terminal, format.name, figure.title, axis_of(figure, 'x'),
      axis_of(figure, 'y'), figure.key, caption_of(figure), fmt::join(plots, ", \\\n     "));
}

void write_file(const fs::path& path, const std::string& text) {
  std::ofstream file(path);
  if (!file)
    throw InputError(fmt::format("cannot write {}: {}", path.string(), std::strerror(errno)));
  if (!(file << text).flush()) throw std::runtime_error("cannot write " + path.string());
}

/// No shell is involved, and the directory's name never enters a script.
void run_gnuplot(const std::string& directory, std::string script) {
  std::string program = "gnuplot";
  std::string no_start_up_file = "--default-settings";
  char* const arguments[] = {program.data(), no_start_up_file.data(), script.data(), nullptr};
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addchdir_np(&actions, directory.c_str());
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  pid_t child = 0;
  const int error = posix_spawnp(&child, program.c_str(), &actions, nullptr, arguments, environ);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) {
    throw std::runtime_error(fmt::format(
        "cannot run gnuplot ({}); install it (Debian: gnuplot-nox). The scripts and data are in {}",
        std::strerror(error), directory));
  }
  int status = 0;
  if (waitpid(child, &status, 0) != child || status != 0) {
    throw std::runtime_error(fmt::format("gnuplot failed on {} in {}", script, directory));
  }
}

}  // namespace

std::vector<std::string> plot_figures(const std::vector<Figure>& figures,
                                      const std::string& directory, const PictureFormat& format) {
  if (figures.empty()) throw InputError("these files hold no values of h(k) or bounds to draw");
  std::error_code error;
  fs::create_directories(directory, error);
  if (error) throw InputError(fmt::format("cannot make {}: {}", directory, error.message()));
  for (const Figure& figure : figures) {
    write_file(fs::path(directory) / (figure.name + ".dat"), data_of(figure));
    write_file(fs::path(directory) / (figure.name + ".gp"), script_of(figure, format));
  }
  std::vector<std::string> pictures;
  for (const Figure& figure : figures) {
    run_gnuplot(directory, figure.name + ".gp");
    pictures.push_back(fs::path(directory) / fmt::format("{}.{}", figure.name, format.name));
  }
  return pictures;
}

}  // namespace jbound
