// An HDF5 file, read into memory and opened there. HDF5 never sees the path: it would open that
// several times, with a checkpoint in between, and it does not recover from a failed call.
#pragma once

#include <optional>

#include "hdf5.hpp"
#include "hdf5_handle.hpp"

namespace jbound {

class Image {
 public:
  /// Throws InputError if the file is not in HDF5 format.
  explicit Image(InputFile& file);
  /// For the bytes of a sound file that has no user block.
  explicit Image(std::string bytes) : bytes_(std::move(bytes)) {}
  Image(const Image&) = delete;
  Image& operator=(const Image&) = delete;

  /// The open file, under an Hdf5Lock. Throws std::runtime_error if HDF5 refuses it.
  hid_t root();

  [[nodiscard]] std::size_t size() const { return bytes_.size(); }

  /// Whether a writer had it open, or had left it without closing.
  [[nodiscard]] bool unclosed() const { return unclosed_; }

  /// What stands before the HDF5 part; h5jam puts text there.
  [[nodiscard]] std::string user_block() const { return bytes_.substr(0, superblock_); }

 private:
  std::string bytes_;
  Int superblock_ = 0;
  bool unclosed_ = false;
  std::optional<Handle> file_;
};

}  // namespace jbound
