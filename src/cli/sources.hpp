// Where a command's knowledge comes from: the user's files, and those that ship with the program.
#pragma once

#include "files.hpp"
#include "known/knowledge.hpp"
#include "options/option.hpp"

namespace jbound {

using Files = std::vector<ResultFile>;

inline const Option kOnlyNamed{.name = "--only",
                               .help = "Read only the files named, and not the shipped results"};

/// With the published values, and unless `only_named` the shipped results. Throws Contradiction.
Knowledge knowledge_of(std::span<const ResultFile> users, bool only_named);

/// The files and directories that are named, or else the current directory. A file that is named
/// must be sound. One that is merely found is left out, with a remark, if it cannot be read, or if
/// it lies in the current directory and contradicts what is known.
Files users_files(const Paths& named, bool only_named);

/// Throws Contradiction unless files that are each sound fit one another too.
void require_fit(const Files& files);

/// A file that is to be printed by itself.
struct Examined {
  JobFile file;                              ///< sharpened by what is known
  std::optional<std::string> contradiction;  ///< with itself, or with what is known
  std::optional<std::string> sharpening;     ///< what follows from where
};

Examined examine(JobFile file, bool only_named = false);

}  // namespace jbound
