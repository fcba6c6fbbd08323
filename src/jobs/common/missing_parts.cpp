#include "missing_parts.hpp"

#include <fmt/format.h>

#include <filesystem>

#include "part_option.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

/// The I of the parts I/N that have a hole.
std::set<Int> parts_with(const Holes& holes, Int count) {
  std::set<Int> indices;
  for (const auto& [k, places] : holes) {
    for (const Int place : places) indices.insert(Part::with_place(place, count).index);
  }
  return indices;
}

/// The command that the merged file's run would have been, starting from that file's coverings.
std::string command_of(const JobFile& merged) {
  const JobKind& kind = *merged.request.kind;
  if (!kind.run_by.empty()) return kind.run_by;
  const Attributes& stored = merged.request.stored_form.attributes;
  std::string command = kind.name;
  for (const Option& option : kind.options) {
    if (option.names_input && !merged.interim.empty())
      command += fmt::format(" {} {}", option.name, file_word(merged.path));
    const auto found = stored.find(option.attribute());
    if (found == stored.end() || found->second == Attribute(0) ||
        to_text(found->second) == to_text(option.usual.value_or(""))) {
      continue;
    }
    command +=
        " " + option.name + (option.is_flag() ? "" : " " + shell_word(to_text(found->second)));
  }
  return command;
}

/// Beside the merged file, and not that of a file that is there.
std::string new_path(const std::string& merged, const Part& part) {
  const std::string stem =
      std::filesystem::path(merged).replace_extension().string() + suffix_of(part);
  std::string path = stem + ".h5";
  std::error_code error;
  for (Int again = 2; std::filesystem::exists(path, error); ++again) {
    path = fmt::format("{}-{}.h5", stem, again);
  }
  return path;
}

}  // namespace

std::string holes_text(const Holes& holes) {
  std::set<Int> ks;
  Int open = 0;
  for (const auto& [k, places] : holes) {
    ks.insert(k);
    open += std::ssize(places);
  }
  return fmt::format("{} subtree{} open, so there is no value for k = {}", open,
                     open == 1 ? " is" : "s are", ranges_text(ks));
}

std::vector<std::string> commands_for(const Holes& holes, const std::set<Int>& part_counts,
                                      const std::vector<Input>& inputs, const JobFile& merged,
                                      bool checked) {
  const std::string output = file_word(merged.path);
  if (part_counts.empty()) return {"--resume " + output};
  const Int count = std::ranges::min(part_counts, {}, [&](Int parts) {
    return static_cast<double>(parts_with(holes, parts).size()) / static_cast<double>(parts);
  });
  std::vector<std::string> commands;
  std::string merge = "merge";
  for (const Int index : parts_with(holes, count)) {
    const Part part{index, count};
    const auto stopped = std::ranges::find_if(inputs, [&](const Input& input) {
      return input.part == part && !input.complete && (input.checked || !checked);
    });
    const bool is_new = stopped == inputs.end();
    const std::string file = file_word(is_new ? new_path(merged.path, part) : stopped->path);
    commands.push_back(
        is_new ? fmt::format("{} --part {} -o {}", command_of(merged), part.text(), file)
               : "--resume " + file);
    merge += " " + file;
  }
  commands.push_back(fmt::format("{} -o {}", merge, output));
  return commands;
}

}  // namespace jbound
