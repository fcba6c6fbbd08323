#include "sources.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>

#include "known/gather.hpp"
#include "known/shipped.hpp"
#include "output.hpp"
#include "text/text.hpp"

namespace jbound {
namespace {

/// A file is read whole, and a large one that lies about is seldom ours.
constexpr std::uintmax_t kMostUnaskedBytes = 100'000'000;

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

/// Why the files cannot all be true, beside the literature and the shipped results; if they cannot.
std::optional<std::string> contradiction_in(std::span<const ResultFile> files) {
  try {
    gather(files, shipped_files());
  } catch (const Contradiction& contradiction) {
    return contradiction.what();
  }
  return std::nullopt;
}

/// Where two of them contradict only each other, nothing says which is wrong, and none is used.
Files sound_ones_here() {
  Files files = found_in("");
  if (files.empty() || !contradiction_in(files)) return files;
  std::erase_if(files, [&](const ResultFile& file) {
    const auto found = contradiction_in({&file, 1});
    if (found) leave_out(fmt::format("{}, as {}", file.path, *found));
    return found.has_value();
  });
  const auto found = contradiction_in(files);
  if (found) leave_out("every file in the current directory, as " + *found);
  return found ? Files{} : files;
}

}  // namespace

Knowledge knowledge_of(std::span<const ResultFile> users, bool only_named) {
  return only_named ? gather(users, {}) : gather(users, shipped_files());
}

Files users_files(const Paths& named, bool only_named) {
  if (named.empty() && !only_named) return sound_ones_here();
  Files users;
  for (const std::string& path : named) {
    if (is_directory(path)) {
      std::ranges::move(found_in(path), std::back_inserter(users));
    } else {
      std::ranges::move(open_files({path}), std::back_inserter(users));
    }
  }
  return users;
}

void require_fit(const Files& files) {
  gather(files, {});
}

Examined examine(JobFile file, bool only_named) {
  Examined examined{std::move(file), {}, {}};
  const Job& job = *examined.file.request.job;
  const ResultFile& stored = examined.file;
  try {
    const Knowledge knowledge = knowledge_of({&stored, 1}, only_named);
    examined.contradiction = job.contradiction(stored, knowledge);
    if (examined.contradiction) return examined;
    examined.sharpening = job.sharpen(examined.file.document, knowledge);
  } catch (const Contradiction& contradiction) {
    examined.contradiction = contradiction.what();
  }
  return examined;
}

}  // namespace jbound
