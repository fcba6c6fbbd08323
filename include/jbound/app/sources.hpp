// The result files that `show` answers from.
#pragma once

#include "jbound/app/files.hpp"

namespace jbound {

struct Sources {
  Results results;      ///< the user's files, and then the shipped ones
  Int users_files = 0;  ///< how many are the user's
};

/// The files and directories that are named, or else the current directory; and the results that
/// ship with the program. With `only_named`, no others.
/// A file that is named must be sound. One that is merely found is left out, with a remark, if it
/// cannot be read, or if it lies in the current directory and contradicts what is known.
Sources gather_sources(const Paths& named, bool only_named);

}  // namespace jbound
