#include "output_file.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>

#include <cstring>
#include <random>

#include "permissions.hpp"

namespace jbound {
namespace {

namespace fs = std::filesystem;

/// How much of a file's name goes into the names made from it, which may have 255 bytes.
constexpr std::size_t kNameBytes = 200;

/// Of the entry itself, not of what it links to. None only if the system says that there is none.
std::optional<struct stat> status_of(const fs::path& path) {
  struct stat status {};
  const int result = lstat(path.c_str(), &status);
  if (result != 0 && errno == ENOENT) return std::nullopt;
  must(result);
  return status;
}

struct stat folder_of(const fs::path& path) {
  struct stat status {};
  must(stat(path.parent_path().c_str(), &status));
  return status;
}

bool same_file(int descriptor, const fs::path& path) {
  struct stat opened {};
  must(fstat(descriptor, &opened));
  const std::optional<struct stat> named = status_of(path);
  return named && opened.st_dev == named->st_dev && opened.st_ino == named->st_ino;
}

/// Why the system refuses to replace a file that we may write, if it is for a sticky folder.
std::string sticky_advice(const fs::path& path, int error) {
  struct stat folder {};
  struct stat file {};
  const bool sticky = error == EPERM && stat(path.parent_path().c_str(), &folder) == 0 &&
                      (folder.st_mode & S_ISVTX) != 0 && stat(path.c_str(), &file) == 0 &&
                      file.st_uid != geteuid();
  return sticky ? ". In this sticky folder only its owner may replace it; work on a copy" : "";
}

void warn(const std::string& text) {
  std::fprintf(stderr, "jbound: %s\n", text.c_str());
}

}  // namespace

OutputFile::OutputFile(const std::string& name, std::string contents)
    : name_(name), contents_(std::move(contents)) {
  if (name.empty()) throw InputError("the output file has an empty name");
  try {
    patiently([&] { find_path(); });
    const std::string file = path_.filename();
    lock_path_ = path_.parent_path() / fmt::format(".{}.jbound-lock", file);
    temporary_prefix_ = fmt::format(".{}.jbound-tmp", file.substr(0, kNameBytes));
    patiently([&] { lock(); });
  } catch (const std::system_error& error) {
    throw_file_error("cannot write " + name, error);
  }
  remove_temporaries();
}

OutputFile::~OutputFile() {
  discard(lock_path_);
}

void OutputFile::find_path() {
  path_ = fs::absolute(name_);
  std::optional<struct stat> status = status_of(path_);
  for (int links = 0; status && S_ISLNK(status->st_mode); ++links) {
    if (links == 40) throw std::system_error(ELOOP, std::generic_category());
    path_ = path_.parent_path() / fs::read_symlink(path_);
    status = status_of(path_);
  }
  exists_ = status.has_value();
  if (!path_.has_filename() || (status && !S_ISREG(status->st_mode))) {
    throw InputError(fmt::format("cannot write {}: it is not a regular file", name_));
  }
  if (exists_) must(access(path_.c_str(), W_OK));
}

void OutputFile::blame_lock_file(int error) const {
  if (may_pass(error)) throw std::system_error(error, std::generic_category());
  throw InputError(fmt::format(
      "cannot use the lock file {}: {}; if no job is running on {}, remove the lock file",
      lock_path_.string(), std::strerror(error), name_));
}

/// O_CREAT comes last, because a sticky folder may refuse it for a file of another user.
Descriptor OutputFile::open_lock_file() const {
  const auto open_for = [&](int access) {
    return open(lock_path_.c_str(), access | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK, 0666);
  };
  int file = open_for(O_RDWR);
  if (file < 0 && errno == EACCES) file = open_for(O_RDONLY);  // enough for flock, except on NFS
  if (file >= 0) return Descriptor(file);
  const int error = errno;
  if (error != ENOENT && status_of(lock_path_)) blame_lock_file(error);
  return Descriptor(open_for(O_RDWR | O_CREAT));
}

void OutputFile::lock() {
  do {  // an owner that is leaving may unlink the lock file between our open and flock
    lock_ = open_lock_file();
    share_with_folder(folder_of(path_), lock_);
    if (flock(lock_, LOCK_EX | LOCK_NB) == 0) continue;
    const int error = errno;
    if (error == EWOULDBLOCK) throw InputError(name_ + " is in use by another jbound job");
    if (error == EBADF) blame_lock_file(EACCES);  // NFS, and we may only read it
    if (may_pass(error)) throw std::system_error(error, std::generic_category());
    warn(fmt::format("cannot lock {} ({}); run only one job on it", name_, std::strerror(error)));
  } while (!same_file(lock_, lock_path_));
}

void OutputFile::remove_temporaries() const {
  std::error_code error;
  for (fs::directory_iterator entry(path_.parent_path(), error), end; !error && entry != end;
       entry.increment(error)) {
    if (entry->path().filename().string().starts_with(temporary_prefix_)) discard(entry->path());
  }
}

std::unique_ptr<Draft> OutputFile::new_draft(bool nameless) {
  // Where locks do not reach across nodes, two jobs may write at once. Each has its own name.
  std::random_device random;
  const std::string name = fmt::format("{}-{:08x}{:08x}", temporary_prefix_, random(), random());
  const std::optional<struct stat> old = status_of(path_);
  auto draft = std::make_unique<Draft>(path_.parent_path() / name, nameless);
  const std::string lost = old ? copy_permissions(path_, *old, draft->descriptor()) : "";
  if (!lost.empty() && !std::exchange(warned_, true)) {
    warn(fmt::format("the system does not let {} keep its {}", name_, lost));
  }
  return draft;
}

Stamp OutputFile::write_as(const fs::path& target, const std::string& bytes) {
  const std::unique_ptr<Draft> draft = new_draft(false);
  write_all(draft->descriptor(), bytes);
  const Stamp stamp = draft->finish();
  draft->publish(target);
  return stamp;
}

std::runtime_error OutputFile::failure(const std::system_error& error) const {
  return failure(error.code().message(), sticky_advice(path_, error.code().value()));
}

std::runtime_error OutputFile::failure(const std::string& cause, const std::string& advice) const {
  return std::runtime_error(fmt::format("cannot write {}: {}{}{}", name_, cause,
                                        exists_ ? "; its " + contents_ + " is intact" : "",
                                        advice));
}

Stamp OutputFile::replace(const std::string& bytes) {
  try {
    const Stamp stamp = patiently([&] { return write_as(path_, bytes); });
    exists_ = true;
    return stamp;
  } catch (const std::system_error& error) {
    throw failure(error);
  }
}

fs::path OutputFile::unused_name() const {
  for (int number = 1;; ++number) {
    fs::path name =
        path_.parent_path() /
        fmt::format("{}.kept-{}", path_.filename().string().substr(0, kNameBytes), number);
    if (!status_of(name)) return name;
  }
}

std::string OutputFile::keep_aside() const {
  try {
    return patiently([&] {
      const fs::path name = unused_name();
      if (link(path_.c_str(), name.c_str()) != 0) {
        if (may_pass(errno)) must(-1);
        fs::copy_file(path_, name);  // not every file system has hard links
      }
      return name.string();
    });
  } catch (const std::system_error& error) {
    throw std::runtime_error(
        fmt::format("cannot keep a copy of {}: {}", name_, error.code().message()));
  }
}

std::string OutputFile::write_beside(const std::string& bytes) {
  try {
    return patiently([&] {
      const fs::path name = unused_name();
      write_as(name, bytes);
      return name.string();
    });
  } catch (const std::system_error& error) {
    throw std::runtime_error(
        fmt::format("cannot write beside {}: {}", name_, error.code().message()));
  }
}

}  // namespace jbound
