// System calls on files that may be on NFS or Lustre, where any call can fail for a moment.
// A step throws at its first failed call, and is then repeated whole: a stale descriptor stays
// stale, and a second fsync can succeed although the first has dropped the data.
#pragma once

#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <string>
#include <system_error>
#include <thread>
#include <utility>

namespace jbound {

/// Returns the result of a system call, or throws its errno as std::system_error.
template <typename T>
T must(T result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

/// Throws std::system_error.
inline void write_all(int file, std::string_view bytes) {
  for (std::size_t done = 0; done < bytes.size();) {
    done += must(write(file, &bytes[done], bytes.size() - done));
  }
}

/// Whether an errno says nothing about the file, only about the moment.
inline bool may_pass(int error) {
  return error == EIO || error == ESTALE || error == EINTR || error == EAGAIN || error == EBUSY ||
         error == ETIMEDOUT || error == ENOMEM;
}

/// Repeats the step for five seconds, as long as it fails with an error that may pass.
template <typename Step>
auto patiently(const Step& step) {
  for (std::chrono::milliseconds pause(10);; pause *= 2) {
    try {
      return step();
    } catch (const std::system_error& error) {
      if (!may_pass(error.code().value()) || pause > std::chrono::seconds(3)) throw;
    }
    std::this_thread::sleep_for(pause);
  }
}

/// Throws "WHAT: CAUSE". It is an InputError unless the file system is at fault.
[[noreturn]] void throw_file_error(const std::string& what, const std::system_error& error);

/// Owns a file descriptor.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int opened) : number_(must(opened)) {}
  Descriptor(Descriptor&& other) noexcept : number_(other.release()) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }

  operator int() const { return number_; }
  int release() { return std::exchange(number_, -1); }

 private:
  int number_ = -1;
};

}  // namespace jbound
