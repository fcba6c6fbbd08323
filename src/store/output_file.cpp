#include "jbound/store/output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstring>

#include "jbound/arith/integer.hpp"

namespace jbound {
namespace {

namespace fs = std::filesystem;

bool same_file(int descriptor, const fs::path& path) {
  struct stat opened {};
  struct stat named {};
  return fstat(descriptor, &opened) == 0 && stat(path.c_str(), &named) == 0 &&
         opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

bool write_all(int descriptor, const std::string& bytes) {
  for (std::size_t done = 0; done < bytes.size();) {
    const ssize_t written = write(descriptor, &bytes[done], bytes.size() - done);
    if (written < 0 && errno != EINTR) return false;
    done += std::max<ssize_t>(written, 0);
  }
  return true;
}

}  // namespace

OutputFile::OutputFile(const std::string& name) : name_(name) {
  const auto refuse = [&](const std::string& why) {
    return InputError(fmt::format("cannot write {}: {}", name, why));
  };
  if (name.empty()) throw InputError("the output file has an empty name");
  std::error_code error;
  path_ = fs::absolute(name);
  for (int links = 0; fs::is_symlink(path_, error); ++links) {
    if (links == 40) throw refuse(std::strerror(ELOOP));
    path_ = path_.parent_path() / fs::read_symlink(path_);
  }
  if (!path_.has_filename() || (exists() && !fs::is_regular_file(path_, error))) {
    throw refuse("it is not a regular file");
  }
  if (exists() && access(path_.c_str(), W_OK) != 0) throw refuse(std::strerror(errno));
  const std::string hidden = fmt::format(".{}", path_.filename().string());
  lock_path_ = path_.parent_path() / (hidden + ".jbound-lock");
  temporary_path_ = path_.parent_path() / (hidden + ".jbound-tmp");

  while (true) {  // an owner that is leaving may unlink the lock file between our open and flock
    lock_ = open(lock_path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0666);
    if (lock_ < 0) throw refuse(std::strerror(errno));
    if (flock(lock_, LOCK_EX | LOCK_NB) != 0) {
      if (errno == EWOULDBLOCK) {
        close(lock_);
        throw InputError(fmt::format("{} is in use by another jbound job", name));
      }
      fmt::print(stderr, "jbound: cannot lock {} ({}); run only one job on it\n", name,
                 std::strerror(errno));
    }
    if (same_file(lock_, lock_path_)) break;
    close(lock_);
  }
  unlink(temporary_path_.c_str());
}

OutputFile::~OutputFile() {
  unlink(lock_path_.c_str());
  close(lock_);
}

bool OutputFile::exists() const {
  std::error_code error;
  return fs::exists(path_, error);
}

void OutputFile::replace(const std::string& bytes) const {
  const int file = open(temporary_path_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
  struct stat old {};
  if (file >= 0 && stat(path_.c_str(), &old) == 0) fchmod(file, old.st_mode & 0777);
  int failure = file >= 0 && write_all(file, bytes) && fsync(file) == 0 ? 0 : errno;
  if (file >= 0 && close(file) != 0 && failure == 0) failure = errno;
  if (failure == 0 && rename(temporary_path_.c_str(), path_.c_str()) != 0) failure = errno;
  if (failure != 0) {
    unlink(temporary_path_.c_str());
    throw std::runtime_error(fmt::format("cannot write {}: {}{}", name_, std::strerror(failure),
                                         exists() ? "; its last checkpoint is intact" : ""));
  }
  const int directory = open(path_.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  if (directory >= 0) {  // makes the rename durable, where the file system can
    fsync(directory);
    close(directory);
  }
}

}  // namespace jbound
