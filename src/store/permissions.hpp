// Who may use a file, and what else the file system records about it.
#pragma once

#include <sys/stat.h>

#include <string>

namespace jbound {

/// Gives `file` the owner, group, mode, access list and user attributes of the file at `path`,
/// whose status is `old`. Only root can keep another's ownership. Returns what else the system does
/// not let us keep, or "". Throws std::system_error if the file system fails.
std::string copy_permissions(const std::string& path, const struct stat& old, int file);

}  // namespace jbound
