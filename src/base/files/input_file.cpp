#include "input_file.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <filesystem>

namespace jbound {

Stamp stamp_of(const struct stat& status) {
  return {static_cast<Int>(status.st_dev), static_cast<Int>(status.st_ino), status.st_size,
          status.st_mtim.tv_sec, status.st_mtim.tv_nsec};
}

bool is_same_file(const std::string& one, const std::string& other) {
  std::error_code error;
  return std::filesystem::equivalent(one, other, error);
}

InputFile::InputFile(std::string path) : path_(std::move(path)) {
  try {
    patiently([&] { open_path(); });
  } catch (const std::system_error& error) {
    throw_file_error("cannot read " + path_, error);
  }
}

std::optional<InputFile> InputFile::if_present(const std::string& path) {
  InputFile file;
  file.path_ = path;
  try {
    patiently([&] { file.open_path(); });
  } catch (const std::system_error& error) {
    if (error.code().value() == ENOENT) return std::nullopt;
    throw_file_error("cannot read " + path, error);
  }
  return file;
}

void InputFile::open_path() {
  file_ = Descriptor(open(path_.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  must(fstat(file_, &status_));
  if (!S_ISREG(status_.st_mode)) {
    throw InputError("cannot read " + path_ + ": it is not a regular file");
  }
}

bool InputFile::keep_writers_out() {
  try {
    return patiently([&] {
      const int result = flock(file_, LOCK_SH | LOCK_NB);
      if (result != 0 && errno == EWOULDBLOCK) return false;
      return must(result) == 0;
    });
  } catch (const std::system_error& error) {
    if (may_pass(error.code().value())) throw_file_error("cannot lock " + path_, error);
    return true;  // the file system has no locks, so HDF5 holds none
  }
}

std::string InputFile::read(Int offset, Int count) {
  std::string bytes(std::max<Int>(0, std::min(count, size() - offset)), '\0');
  const Stamp version = stamp();
  bool again = false;
  try {
    patiently([&] {
      if (std::exchange(again, true)) open_path();
      for (Int done = 0, got = 0; done < std::ssize(bytes); done += got) {
        got = must(pread(file_, &bytes[done], bytes.size() - done, offset + done));
        if (got == 0 || stamp() != version) throw Replaced(path_ + " changed while it was read");
      }
    });
  } catch (const std::system_error& error) {
    throw_file_error("cannot read " + path_, error);
  }
  return bytes;
}

}  // namespace jbound
