#include "jbound/app/sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "jbound/app/output.hpp"
#include "jbound/options/text.hpp"
#include "jbound/report/consistency.hpp"

namespace jbound {
namespace {

using Files = std::vector<ResultFile>;

/// A file is read whole, and a large one that lies about is seldom ours.
constexpr std::uintmax_t kMostUnaskedBytes = 100'000'000;

/// By the program's own place, so that a build or an installation may be moved.
std::optional<std::string> shipped_directory() {
  std::error_code error;
  const auto home = std::filesystem::read_symlink("/proc/self/exe", error).parent_path();
  for (const char* place : {JBOUND_RESULTS_IN_BUILD, JBOUND_RESULTS_INSTALLED}) {
    const std::filesystem::path directory = std::filesystem::canonical(home / place, error);
    if (!error && !home.empty()) return directory;
  }
  return std::nullopt;
}

void leave_out(const std::string& why) {
  remark(printable("left out: " + why));
}

/// Those of its result files that can be read.
Files found_in(const std::string& directory) {
  Paths paths;
  try {
    paths = result_paths_in(directory);
  } catch (const InputError& error) {
    leave_out(error.what());
  }
  Files files;
  for (const std::string& path : paths) {
    try {
      std::error_code error;
      if (std::filesystem::file_size(path, error) > kMostUnaskedBytes && !error) {
        throw InputError(path + " is over 100 MB; name it to have it read");
      }
      files.push_back(open_file(path));
    } catch (const std::runtime_error& error) {
      leave_out(error.what());
    }
  }
  return files;
}

Files joined_files(Files first, const Files& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

/// Where two of them contradict only each other, nothing says which is wrong, and none is used.
Files sound_ones_here(const Files& shipped) {
  Files files = found_in("");
  if (files.empty() || !contradiction_in(joined_files(files, shipped))) return files;
  std::erase_if(files, [&](const ResultFile& file) {
    const auto found = contradiction_in(joined_files({file}, shipped));
    if (found) leave_out(fmt::format("{}, as {}", file.path, *found));
    return found.has_value();
  });
  const auto found = contradiction_in(files);
  if (found) leave_out("every file in the current directory, as " + *found);
  return found ? Files{} : files;
}

}  // namespace

Sources gather_sources(const Paths& named, bool only_named) {
  Files users;
  for (const std::string& path : named) {
    if (is_directory(path)) {
      std::ranges::move(found_in(path), std::back_inserter(users));
    } else {
      std::ranges::move(open_files({path}), std::back_inserter(users));
    }
  }
  require_consistent(users);  // first, so that a fault among them is put in their own terms
  Files shipped;
  if (!only_named) {
    const std::optional<std::string> directory = shipped_directory();
    if (!directory) remark("the shipped results are not where this program expects them");
    if (directory) shipped = found_in(*directory);
    if (named.empty()) users = sound_ones_here(shipped);
  }
  const Int count = std::ssize(users);
  Sources sources{Results(joined_files(std::move(users), shipped)), count};
  require_consistent(sources.results);
  return sources;
}

}  // namespace jbound
