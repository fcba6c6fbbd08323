// One version of a file, held open while others may replace it.
#pragma once

#include <sys/stat.h>

#include <array>
#include <optional>

#include "jbound/arith/integer.hpp"
#include "system_call.hpp"

namespace jbound {

/// Tells versions of a file apart: its device, inode, size and time of change.
using Stamp = std::array<Int, 5>;
Stamp stamp_of(const struct stat& status);

/// Whether both paths lead to one file, which exists.
bool is_same_file(const std::string& one, const std::string& other);

/// Errors name the file. They are InputErrors unless the file system is at fault.
class InputFile {
 public:
  explicit InputFile(std::string path);

  /// None only if the system says that there is no such file.
  static std::optional<InputFile> if_present(const std::string& path);

  [[nodiscard]] const std::string& path() const { return path_; }
  [[nodiscard]] Stamp stamp() const { return stamp_of(status_); }
  [[nodiscard]] Int size() const { return status_.st_size; }

  /// Keeps HDF5 programs from opening the file for writing while this object lives. False if one
  /// has it open already.
  bool keep_writers_out();

  /// Up to `count` bytes from `offset` on. A failed read opens the path again, and throws
  /// Replaced if it now leads to another version.
  std::string read(Int offset, Int count);

  struct Replaced : std::runtime_error {
    using std::runtime_error::runtime_error;
  };

 private:
  InputFile() = default;
  void open_path();

  std::string path_;
  Descriptor file_;
  struct stat status_ {};
};

}  // namespace jbound
