#include "stream.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>

#include <filesystem>

#include "hdf5.hpp"

namespace jbound {

bool is_stream(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && (S_ISFIFO(status.st_mode) || S_ISCHR(status.st_mode));
}

bool holds_hdf5(const std::string& path) {
  std::error_code error;
  if (!std::filesystem::is_regular_file(path, error)) return false;
  InputFile file(path);
  return is_hdf5(file);
}

std::string first_bytes(const std::string& path, Int count) try {
  if (!is_stream(path)) return InputFile(path).read(0, count);
  // Unlike open() and read(), poll() does not start again after a signal.
  const Descriptor stream(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  std::string bytes(count, '\0');
  std::size_t done = 0;
  for (ssize_t got = 1; got > 0 && done < bytes.size(); done += got) {
    pollfd readable{stream, POLLIN, 0};
    must(poll(&readable, 1, -1));
    got = must(read(stream, &bytes[done], bytes.size() - done));
  }
  bytes.resize(done);
  return bytes;
} catch (const std::system_error& error) {
  throw_file_error("cannot read " + path, error);
}

void write_stream(const std::string& path, const std::string& bytes) try {
  write_all(Descriptor(open(path.c_str(), O_WRONLY | O_CLOEXEC)), bytes);
} catch (const std::system_error& error) {
  throw std::runtime_error("cannot write " + path + ": " + error.code().message());
}

}  // namespace jbound
