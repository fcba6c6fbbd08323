// Who may use a file, and what else the file system records about it.
#pragma once

#include <sys/stat.h>

#include <string>

namespace jbound {

/// Gives `file` the owner, group, mode, access list and user attributes of the file at `path`,
/// whose status is `old`. Only root can keep another's ownership. Returns what else the system does
/// not let us keep, or "". Throws std::system_error if the file system fails.
std::string copy_permissions(const std::string& path, const struct stat& old, int file);

/// Lets all who may write in the folder of status `folder` write to `file`, and anyone read it,
/// whatever the umask and as far as the system allows. Leaves alone a file that is not an empty one
/// of ours. Throws std::system_error if the file system fails.
void share_with_folder(const struct stat& folder, int file);

}  // namespace jbound
