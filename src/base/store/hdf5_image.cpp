#include "hdf5_image.hpp"

#include "superblock.hpp"

namespace jbound {
namespace {

/// Lets HDF5 read the bytes where they are, instead of making two copies.
H5FD_file_image_callbacks_t lend(std::string& bytes) {
  H5FD_file_image_callbacks_t callbacks = callbacks_for(bytes);
  callbacks.image_malloc = [](std::size_t, H5FD_file_image_op_t, void* user) -> void* {
    return static_cast<std::string*>(user)->data();
  };
  callbacks.image_memcpy = [](void* to, const void*, std::size_t, H5FD_file_image_op_t, void*) {
    return to;
  };
  return callbacks;
}

}  // namespace

Image::Image(InputFile& file) {
  const std::optional<Int> superblock = find_superblock(file);
  if (!superblock)
    throw InputError(file.path() + " is not a jbound file: it is not in HDF5 format");
  superblock_ = *superblock;
  bytes_ = file.read(0, file.size());
  unclosed_ = clear_writer_mark(bytes_, superblock_);
}

hid_t Image::root() {
  if (!file_) {
    const Handle access(H5Pcreate(H5P_FILE_ACCESS));
    checked(H5Pset_fapl_core(access, 1 << 16, false));
    H5FD_file_image_callbacks_t callbacks = lend(bytes_);
    checked(H5Pset_file_image_callbacks(access, &callbacks));
    checked(H5Pset_file_image(access, bytes_.data(), bytes_.size()));
    file_.emplace(H5Fopen(new_image_name().c_str(), H5F_ACC_RDONLY, access));
  }
  return *file_;
}

}  // namespace jbound
