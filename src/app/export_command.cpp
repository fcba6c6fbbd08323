#include <fmt/format.h>
#include <fmt/ranges.h>

#include "jbound/app/commands.hpp"
#include "jbound/app/files.hpp"
#include "jbound/app/output.hpp"
#include "jbound/columns/sheet.hpp"
#include "jbound/report/export.hpp"

namespace jbound {
namespace {

/// Which formats will do depends on the file, so the writer refuses the others.
const Option kExportFormat{.name = "--format",
                           .value = "NAME",
                           .usual = "csv",
                           .words = kSheetFormats,
                           .help = "{words}; for tables also compact, and for a window gapcoin"};
const Option kColumn{
    .name = "--column",
    .value = "NAME",
    .help = fmt::format("Only these after k, with commas: {}", fmt::join(export_columns(), ", ")),
    .many = true};

std::string exported(std::vector<JobFile> files, const ExportOptions& options) {
  for (const JobFile& file : files) {
    const std::optional<OwnExport> own = file.request.job->own_export(file.document);
    if (!own) continue;
    if (files.size() > 1 || !options.columns.empty() || options.format == "bfile") {
      throw InputError(fmt::format("{} holds {}: export it alone, whole, and not as a b-file",
                                   file.path, own->what));
    }
    return own->text(options.format);
  }
  return export_results(results_of(std::move(files)), options);
}

int answer_export(const Arguments& arguments) {
  Settings settings = arguments.settings();
  const ExportOptions options{settings.text(kExportFormat), settings.typed(kColumn)};
  print(exported(open_files(settings.typed(kFilesArgument)), options));
  return kDone;
}

}  // namespace

Command export_command() {
  return {.name = "export",
          .about = "Write results to stdout, a row per k",
          .options = {kFilesArgument, kExportFormat, kColumn},
          .answer = answer_export};
}

}  // namespace jbound
