#include "permissions.hpp"

#include <sys/xattr.h>

#include <sstream>

#include "system_call.hpp"

namespace jbound {
namespace {

constexpr std::size_t kMaxAttributeBytes = 1 << 16;  // Linux's limit, for a value and for the list

/// False if the call was refused. Throws if it failed.
bool allowed(ssize_t result) {
  if (result < 0 && (may_pass(errno) || errno == ENOSPC || errno == EDQUOT)) must(result);
  return result >= 0;
}

bool copy_extended_attributes(const std::string& path, int file) {
  std::string buffer(kMaxAttributeBytes, '\0');
  const ssize_t listed = listxattr(path.c_str(), buffer.data(), buffer.size());
  if (!allowed(listed)) return true;  // this file system has none
  std::istringstream names(buffer.substr(0, listed));
  bool all = true;
  for (std::string name; std::getline(names, name, '\0');) {
    if (!name.starts_with("user.") && !name.starts_with("system.")) continue;
    const ssize_t size = getxattr(path.c_str(), name.c_str(), buffer.data(), buffer.size());
    all = allowed(size) && allowed(fsetxattr(file, name.c_str(), buffer.data(), size, 0)) && all;
  }
  return all;
}

}  // namespace

std::string copy_permissions(const std::string& path, const struct stat& old, int file) {
  std::string lost;
  struct stat made {};
  must(fstat(file, &made));
  if (!copy_extended_attributes(path, file)) lost = "extended attributes";
  if (made.st_gid != old.st_gid && !allowed(fchown(file, made.st_uid, old.st_gid))) lost = "group";
  if (!allowed(fchmod(file, old.st_mode & 0777))) lost = "mode";
  if (made.st_uid != old.st_uid) allowed(fchown(file, old.st_uid, static_cast<gid_t>(-1)));
  return lost;
}

void share_with_folder(const struct stat& folder, int file) {
  struct stat made {};
  must(fstat(file, &made));
  if (made.st_uid != geteuid() || made.st_size != 0 || made.st_nlink != 1) return;
  const mode_t writers = folder.st_mode & (S_IWGRP | S_IWOTH);
  if ((writers & S_IWGRP) != 0) allowed(fchown(file, made.st_uid, folder.st_gid));
  allowed(fchmod(file, 0644 | writers));
}

}  // namespace jbound
