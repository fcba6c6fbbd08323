#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstring>
#include <memory>

#include "hdf5_handle.hpp"
#include "jbound/store/hdf5.hpp"

namespace jbound {
namespace {

constexpr std::size_t kMaxText = 1 << 16;
constexpr std::size_t kMaxItems = 4096;

/// Collects names for H5Aiterate2 and H5Literate.
template <typename Info>
herr_t collect(hid_t /*owner*/, const char* name, const Info* info, void* user) {
  if constexpr (std::is_same_v<Info, H5L_info_t>) {
    if (info->type != H5L_TYPE_HARD) return -1;  // a link could lead to another file
  }
  auto& names = *static_cast<std::vector<std::string>*>(user);
  names.emplace_back(name);
  return names.size() > kMaxItems ? -1 : 0;
}

std::vector<std::string> members(hid_t group) {
  std::vector<std::string> names;
  checked(H5Literate(group, H5_INDEX_NAME, H5_ITER_INC, nullptr, collect<H5L_info_t>, &names));
  return names;
}

std::string read_text(hid_t attribute, hid_t type) {
  if (checked(H5Tis_variable_str(type)) > 0) {  // as h5py writes them
    char* letters = nullptr;
    checked(H5Aread(attribute, type, &letters));
    std::string text = letters != nullptr ? letters : "";
    H5free_memory(letters);
    return text;
  }
  if (H5Tget_size(type) > kMaxText) throw std::runtime_error("an attribute claims an absurd size");
  std::vector<char> letters(H5Tget_size(type) + 1);
  checked(H5Aread(attribute, type, letters.data()));
  return letters.data();
}

/// Attributes that are not one integer or one string are not ours, and are passed over.
Attributes read_attributes(hid_t file) {
  std::vector<std::string> names;
  // The native order walks the index in place; a sorted copy is freed twice if a checksum fails.
  checked(H5Aiterate2(file, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, collect<H5A_info_t>, &names));
  Attributes attributes;
  for (const std::string& name : names) {
    const Handle attribute(H5Aopen(file, name.c_str(), H5P_DEFAULT));
    const Handle type(H5Aget_type(attribute));
    if (H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != 1) continue;
    if (H5Tget_class(type) == H5T_STRING) attributes[name] = read_text(attribute, type);
    if (H5Tget_class(type) != H5T_INTEGER) continue;
    Int value = 0;
    checked(H5Aread(attribute, H5T_NATIVE_INT64, &value));
    attributes[name] = value;
  }
  return attributes;
}

/// `budget` is the number of bytes of the file that no dataset has claimed yet.
std::vector<Int> read_dataset(hid_t dataset, const std::string& path, hsize_t& budget) {
  const Handle space(H5Dget_space(dataset));
  const Handle type(H5Dget_type(dataset));
  const Handle layout(H5Dget_create_plist(dataset));
  if (H5Tget_class(type) != H5T_INTEGER || H5Sget_simple_extent_ndims(space) != 1 ||
      H5Pget_external_count(layout) != 0 || H5Pget_layout(layout) == H5D_VIRTUAL) {
    throw std::runtime_error(fmt::format("/{} is not a plain list of integers", path));
  }
  hsize_t size = 0;
  hsize_t chunk = 0;
  checked(H5Sget_simple_extent_dims(space, &size, nullptr));
  if (H5Pget_layout(layout) == H5D_CHUNKED) checked(H5Pget_chunk(layout, 1, &chunk));
  const hsize_t width = std::max<hsize_t>(1, H5Tget_size(type));
  if (size > budget / width || chunk > kChunkItems || width > sizeof(Int)) {
    throw std::runtime_error(fmt::format("/{} claims more values than the file can hold", path));
  }
  budget -= size * width;
  std::vector<Int> values(size);
  if (size > 0) {
    checked(H5Dread(dataset, H5T_NATIVE_INT64, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
  }
  return values;
}

void check_format(const Document& document, const std::string& path) {
  const auto format = document.attributes.find("format");
  if (format == document.attributes.end() || format->second != Attribute(kFormatName)) {
    throw InputError(fmt::format("{} is an HDF5 file, but not one of jbound's", path));
  }
  const auto version = document.attributes.find("format_version");
  const Int* number =
      version == document.attributes.end() ? nullptr : get_if<Int>(&version->second);
  if (number == nullptr || *number < 1) throw std::runtime_error("it has no format version");
  if (*number > kFormatVersion) {
    throw InputError(
        fmt::format("{} has format version {}, newer than the {} that this jbound reads; upgrade",
                    path, *number, kFormatVersion));
  }
}

/// The bytes of the file. HDF5 opens a path several times, and a checkpoint may come in between.
std::vector<char> read_image(const std::string& path) {
  const int file = open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (file < 0) throw InputError(fmt::format("cannot read {}: {}", path, std::strerror(errno)));
  const std::shared_ptr<void> closer(nullptr, [file](void*) { close(file); });
  struct stat status {};
  if (fstat(file, &status) != 0 || !S_ISREG(status.st_mode)) {
    throw InputError(fmt::format("cannot read {}: it is not a regular file", path));
  }
  char signature[8] = {};
  if (pread(file, signature, 8, 0) != 8 || std::memcmp(signature, "\x89HDF\r\n\x1a\n", 8) != 0) {
    throw InputError(fmt::format("{} is not a jbound file: it is not in HDF5 format", path));
  }
  std::vector<char> image(status.st_size);
  for (ssize_t done = 0, got = 0; done < status.st_size; done += got) {
    got = pread(file, &image[done], status.st_size - done, done);
    if (got <= 0) throw InputError(fmt::format("cannot read {} to its end", path));
  }
  return image;
}

}  // namespace

Document read_document(const std::string& path) {
  start_hdf5();
  try {
    std::vector<char> image = read_image(path);
    const Handle access(H5Pcreate(H5P_FILE_ACCESS));
    checked(H5Pset_fapl_core(access, 1 << 16, false));
    checked(H5Pset_file_image(access, image.data(), image.size()));
    hsize_t budget = image.size();
    image = {};
    const Handle file(H5Fopen("/dev/null/image", H5F_ACC_RDONLY, access));
    Document document{read_attributes(file), {}};
    check_format(document, path);
    for (const std::string& group_name : members(file)) {
      const Handle group(H5Gopen2(file, group_name.c_str(), H5P_DEFAULT));
      for (const std::string& name : members(group)) {
        const std::string full = fmt::format("{}/{}", group_name, name);
        const Handle dataset(H5Dopen2(group, name.c_str(), H5P_DEFAULT));
        document.datasets[full] = read_dataset(dataset, full, budget);
      }
    }
    return document;
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw InputError(fmt::format("{} is damaged or cut short: {}", path, error.what()));
  } catch (const std::bad_alloc&) {
    throw InputError(fmt::format("{} is too large for the memory available", path));
  }
}

}  // namespace jbound
