// Every byte that matters is under a checksum: the 1.10 layout checks its metadata, strings have
// a fixed length so that they stay within it, and datasets carry Fletcher-32.
#include <algorithm>

#include "hdf5_handle.hpp"
#include "jbound/store/hdf5.hpp"

namespace jbound {
namespace {

void write_attribute(hid_t file, const std::string& name, const Attribute& value) {
  const auto* text = std::get_if<std::string>(&value);
  const Handle type(H5Tcopy(text != nullptr ? H5T_C_S1 : H5T_NATIVE_INT64));
  if (text != nullptr) checked(H5Tset_size(type, text->size() + 1));
  const Handle space(H5Screate(H5S_SCALAR));
  const Handle attribute(H5Acreate2(file, name.c_str(), type, space, H5P_DEFAULT, H5P_DEFAULT));
  const void* data = text != nullptr ? static_cast<const void*>(text->c_str()) : &get<Int>(value);
  checked(H5Awrite(attribute, type, data));
}

/// k and bound keep 64 bits, so that a reader's k * k does not overflow. The rest may be narrower.
hid_t stored_type(const std::string& path, const std::vector<Int>& values) {
  if (values.empty() || path.ends_with("/k") || path.ends_with("/bound")) return H5T_STD_I64LE;
  const auto [least, most] = std::ranges::minmax(values);
  if (least >= INT16_MIN && most <= INT16_MAX) return H5T_STD_I16LE;
  return least >= INT32_MIN && most <= INT32_MAX ? H5T_STD_I32LE : H5T_STD_I64LE;
}

void write_dataset(hid_t file, const std::string& path, const std::vector<Int>& values) {
  const hsize_t size = values.size();
  const Handle space(H5Screate_simple(1, &size, nullptr));
  const Handle links(H5Pcreate(H5P_LINK_CREATE));
  checked(H5Pset_create_intermediate_group(links, 1));
  const Handle layout(H5Pcreate(H5P_DATASET_CREATE));
  if (size > 0) {
    const hsize_t chunks = (size + kChunkItems - 1) / kChunkItems;
    const hsize_t chunk = (size + chunks - 1) / chunks;
    checked(H5Pset_chunk(layout, 1, &chunk));
    checked(H5Pset_fletcher32(layout));
  }
  const Handle dataset(
      H5Dcreate2(file, path.c_str(), stored_type(path, values), space, links, layout, H5P_DEFAULT));
  if (size > 0) {
    checked(H5Dwrite(dataset, H5T_NATIVE_INT64, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
  }
}

/// Lets the in-memory file outlive its closing, which clears the "open for writing" mark under the
/// superblock's checksum. H5Fget_file_image clears the mark and leaves the checksum stale.
H5FD_file_image_callbacks_t keep_in(std::string& image) {
  H5FD_file_image_callbacks_t callbacks{};
  callbacks.image_realloc = [](void*, std::size_t size, H5FD_file_image_op_t, void* user) -> void* {
    try {
      static_cast<std::string*>(user)->resize(size);
    } catch (const std::bad_alloc&) {
      return nullptr;
    }
    return static_cast<std::string*>(user)->data();
  };
  callbacks.image_free = [](void*, H5FD_file_image_op_t, void*) -> herr_t { return 0; };
  callbacks.udata_copy = [](void* user) { return user; };
  callbacks.udata_free = [](void*) -> herr_t { return 0; };
  callbacks.udata = &image;
  return callbacks;
}

/// The buffer grows in steps; the superblock (version 3) records where the file ends.
std::size_t end_of_file(const std::string& image) {
  constexpr std::size_t kField = 28;
  std::size_t end = 0;
  for (std::size_t i = 8; i > 0; --i) end = end << 8 | std::uint8_t(image.at(kField + i - 1));
  if (image[8] != 3 || end > image.size()) throw std::runtime_error("HDF5 wrote an unknown layout");
  return end;
}

}  // namespace

std::string hdf5_image(const Document& document) {
  start_hdf5();
  std::string image;
  const Handle access(H5Pcreate(H5P_FILE_ACCESS));
  checked(H5Pset_fapl_core(access, 1 << 16, false));
  checked(H5Pset_libver_bounds(access, H5F_LIBVER_V110, H5F_LIBVER_V110));
  H5FD_file_image_callbacks_t callbacks = keep_in(image);
  checked(H5Pset_file_image_callbacks(access, &callbacks));
  // HDF5 first tries to open a file of this name; none can have it.
  const Handle file(H5Fcreate("/dev/null/image", H5F_ACC_TRUNC, H5P_DEFAULT, access));

  Attributes attributes = document.attributes;
  attributes["format"] = kFormatName;
  attributes["format_version"] = kFormatVersion;
  attributes["program_version"] = JBOUND_VERSION;
  for (const auto& [name, value] : attributes) write_attribute(file, name, value);
  for (const auto& [path, values] : document.datasets) write_dataset(file, path, values);
  checked(H5Fclose(file));
  image.resize(end_of_file(image));
  return image;
}

}  // namespace jbound
