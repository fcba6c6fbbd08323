#include <fmt/format.h>

#include "activity.hpp"
#include "commands.hpp"
#include "figures/plot.hpp"
#include "files.hpp"
#include "output.hpp"
#include "output_names.hpp"
#include "sources.hpp"
#include "text/spelling.hpp"
#include "text/text.hpp"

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

/// It draws several pictures, so the name of one is a mistake, unless a directory has it already.
void require_directory_name(const std::string& path) {
  const std::string ending = ending_of(path);
  const Words endings{".png", ".svg", ".pdf", ".eps", ".jpg", ".jpeg", ".gif"};
  if (std::ranges::count(endings, ending) == 0 || is_directory(path)) return;
  throw InputError(printable(fmt::format(
      "-o {}: plot draws several pictures, and -o names their directory; --format chooses {}, as "
      "in `-o figures --format svg`",
      path, one_of(picture_formats()))));
}

int answer_plot(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const PictureFormat& format = kPictureFormats[settings.word<Int>(kPictureFormat)];
  const std::string directory = settings.text(kDirectory);
  require_directory_name(directory);
  std::vector<JobFile> files = open_files(expanded(settings.typed(kFilesArgument)));
  keep_those_with_columns(files);
  const Results results = results_of(std::move(files));
  const Knowledge knowledge = knowledge_of(results.files(), settings.flag(kOnlyNamed));
  doing("drawing the figures");
  for (const std::string& path :
       plot_figures(figures_of(results, knowledge, reach), directory, format)) {
    print(path + "\n");
  }
  return kDone;
}

}  // namespace

Command plot_command() {
  return {.name = "plot",
          .about = "Draw figures with gnuplot",
          .options = {kFilesArgument, kDirectory, kPictureFormat, kOnlyNamed},
          .answer = answer_plot};
}

}  // namespace jbound
