// Every byte that matters is under a checksum: the 1.10 layout checks its metadata, strings have
// a fixed length so that they stay within it, and datasets carry Fletcher-32.
#include <algorithm>

#include "additions.hpp"
#include "superblock.hpp"
#include "version.hpp"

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

/// A shorter dataset gains nothing by it.
constexpr hsize_t kLeastPacked = 1000;

void write_dataset(hid_t file, const std::string& path, const std::vector<Int>& values,
                   bool packed) {
  const hsize_t size = values.size();
  // An empty list has a chunk too, or h5repack gives it one of length 0 and fails.
  const hsize_t room = size > 0 ? size : H5S_UNLIMITED;
  const hsize_t chunks = (size + kChunkItems - 1) / kChunkItems;
  const hsize_t chunk = size > 0 ? (size + chunks - 1) / chunks : 1;
  const Handle space(H5Screate_simple(1, &size, &room));
  const Handle links(H5Pcreate(H5P_LINK_CREATE));
  checked(H5Pset_create_intermediate_group(links, 1));
  const Handle layout(H5Pcreate(H5P_DATASET_CREATE));
  checked(H5Pset_chunk(layout, 1, &chunk));
  if (packed && size >= kLeastPacked && H5Zfilter_avail(H5Z_FILTER_DEFLATE) > 0) {
    checked(H5Pset_shuffle(layout));
    checked(H5Pset_deflate(layout, 4));
  }
  checked(H5Pset_fletcher32(layout));
  const Handle dataset(
      H5Dcreate2(file, path.c_str(), stored_type(path, values), space, links, layout, H5P_DEFAULT));
  if (size > 0) {
    checked(H5Dwrite(dataset, H5T_NATIVE_INT64, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
  }
}

/// Lets the in-memory file outlive its closing, which clears the "open for writing" mark under the
/// superblock's checksum. H5Fget_file_image clears the mark and leaves the checksum stale.
H5FD_file_image_callbacks_t keep_in(std::string& image) {
  H5FD_file_image_callbacks_t callbacks = callbacks_for(image);
  callbacks.image_realloc = [](void*, std::size_t size, H5FD_file_image_op_t, void* user) -> void* {
    try {
      static_cast<std::string*>(user)->resize(size);
    } catch (const std::bad_alloc&) {
      return nullptr;
    }
    return static_cast<std::string*>(user)->data();
  };
  return callbacks;
}

}  // namespace

std::string hdf5_image(const Document& document, const DatasetNames& packed,
                       const Additions* additions) {
  const Hdf5Lock lock;
  std::string image;
  const Handle access(H5Pcreate(H5P_FILE_ACCESS));
  checked(H5Pset_fapl_core(access, 1 << 16, false));
  H5F_libver_t newest = H5F_LIBVER_V110;
  if (additions != nullptr) newest = H5F_LIBVER_LATEST;  // they may need it; nothing of ours does
  checked(H5Pset_libver_bounds(access, H5F_LIBVER_V110, newest));
  H5FD_file_image_callbacks_t callbacks = keep_in(image);
  checked(H5Pset_file_image_callbacks(access, &callbacks));
  Handle file(H5Fcreate(new_image_name().c_str(), H5F_ACC_TRUNC, H5P_DEFAULT, access));

  Attributes attributes = document.attributes;
  attributes["format"] = kFormatName;
  attributes["format_version"] = kFormatVersion;
  attributes["program_version"] = program_version();
  for (const auto& [name, value] : attributes) write_attribute(file, name, value);
  for (const auto& [path, values] : document.datasets) {
    write_dataset(file, path, values, std::ranges::count(packed, path) > 0);
  }
  if (additions != nullptr) additions->copy_into(file);
  checked(H5Fclose(file.release()));
  image.resize(end_of_file(image));  // the buffer grows in steps
  if (additions != nullptr) image.insert(0, additions->user_block());
  return image;
}

}  // namespace jbound
