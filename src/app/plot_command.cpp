#include "jbound/app/activity.hpp"
#include "jbound/app/commands.hpp"
#include "jbound/app/files.hpp"
#include "jbound/app/output.hpp"
#include "jbound/report/consistency.hpp"
#include "jbound/report/plot.hpp"

namespace jbound {
namespace {

std::vector<std::string> picture_formats() {
  std::vector<std::string> names;
  for (const PictureFormat& format : kPictureFormats) names.emplace_back(format.name);
  return names;
}

const Option kDirectory{.name = "--output",
                        .value = "DIR",
                        .usual = "figures",
                        .help = "Where pictures, scripts and data go (default {usual})",
                        .letter = 'o'};
const Option kPictureFormat{.name = "--format",
                            .value = "NAME",
                            .usual = "png",
                            .words = picture_formats(),
                            .help = "{words}"};

int answer_plot(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const PictureFormat& format = kPictureFormats[settings.word<Int>(kPictureFormat)];
  std::vector<JobFile> files = open_files(expanded(settings.typed(kFilesArgument)));
  keep_those_with_columns(files);
  doing("drawing the figures");
  const Results results = results_of(std::move(files));
  require_consistent(results);
  for (const std::string& path :
       plot_figures(figures_of(results), settings.text(kDirectory), format)) {
    print(path + "\n");
  }
  return kDone;
}

}  // namespace

Command plot_command() {
  return {.name = "plot",
          .about = "Draw figures with gnuplot",
          .options = {kFilesArgument, kDirectory, kPictureFormat},
          .answer = answer_plot};
}

}  // namespace jbound
