// Where a command's knowledge comes from: the user's files, and those that ship with the program.
#pragma once

#include "jbound/app/files.hpp"
#include "jbound/known/knowledge.hpp"
#include "jbound/options/option.hpp"

namespace jbound {

using Files = std::vector<ResultFile>;

inline const Option kOnlyNamed{.name = "--only",
                               .help = "Read only the files named, and not the shipped results"};

/// Those that have columns, read once. None if the program has been moved away from them.
const Files& shipped_files();

/// For a command that answers from the knowledge. It remarks if the shipped results are missing.
/// Throws Contradiction.
Knowledge knowledge_of(const Files& users, bool only_named);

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
