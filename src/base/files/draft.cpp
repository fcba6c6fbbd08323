#include "draft.hpp"

#include <fcntl.h>

namespace jbound {
namespace {

/// Through these a file that has no name can be given one.
constexpr const char* kOwnDescriptors = "/proc/self/fd/";

/// Makes a rename durable, unless the directory or its file system does not allow that.
void sync_directory(const std::filesystem::path& path) {
  try {
    must(fsync(Descriptor(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC))));
  } catch (const std::system_error& error) {
    if (may_pass(error.code().value())) throw;
  }
}

}  // namespace

void discard(const std::filesystem::path& path) {
  for (int tries = 3; tries > 0 && unlink(path.c_str()) != 0 && may_pass(errno);) --tries;
}

Draft::Draft(std::filesystem::path temporary, bool nameless) : temporary_(std::move(temporary)) {
  int file = -1;
  if (nameless && access(kOwnDescriptors, X_OK) == 0) {
    file = open(temporary_.parent_path().c_str(), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
  }
  if (file < 0) {
    file = must(open(temporary_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
    has_name_ = true;
  }
  file_ = Descriptor(file);
}

Draft::~Draft() {
  if (has_name_) discard(temporary_);
}

Stamp Draft::finish() {
  must(fsync(file_));
  if (!has_name_) {
    const std::string own = kOwnDescriptors + std::to_string(file_);
    must(linkat(AT_FDCWD, own.c_str(), AT_FDCWD, temporary_.c_str(), AT_SYMLINK_FOLLOW));
    has_name_ = true;
  }
  struct stat written {};
  must(fstat(file_, &written));
  must(close(file_.release()));
  return stamp_of(written);
}

void Draft::publish(const std::filesystem::path& target) {
  if (rename(temporary_.c_str(), target.c_str()) != 0) {  // another job may have tidied it away
    throw std::system_error(errno == ENOENT ? ESTALE : errno, std::generic_category());
  }
  has_name_ = false;
  sync_directory(temporary_.parent_path());
}

}  // namespace jbound
