#include <fmt/format.h>

#include "hdf5_image.hpp"
#include "superblock.hpp"

namespace jbound {
namespace {

constexpr std::size_t kMaxText = 1 << 16;
constexpr hsize_t kMaxChunk = 1 << 24;
constexpr hsize_t kMaxPacking = 2000;  // deflate cannot pack by more than 1032 to 1

std::optional<Attribute> read_text(hid_t attribute, hid_t type) {
  if (checked(H5Tis_variable_str(type)) > 0) {  // as h5py writes them
    char* letters = nullptr;
    if (H5Aread(attribute, type, static_cast<void*>(&letters)) < 0) return std::nullopt;
    std::string text = letters != nullptr ? letters : "";
    H5free_memory(letters);
    return text;
  }
  if (H5Tget_size(type) > kMaxText) return std::nullopt;
  std::vector<char> letters(H5Tget_size(type) + 1);
  checked(H5Aread(attribute, type, letters.data()));
  return letters.data();
}

/// None unless it is one integer or one string, as ours are.
std::optional<Attribute> read_attribute(hid_t attribute) {
  const Handle type(H5Aget_type(attribute));
  if (H5Sget_simple_extent_npoints(Handle(H5Aget_space(attribute))) != 1) return std::nullopt;
  if (H5Tget_class(type) == H5T_STRING) return read_text(attribute, type);
  if (H5Tget_class(type) != H5T_INTEGER) return std::nullopt;
  Int value = 0;
  checked(H5Aread(attribute, H5T_NATIVE_INT64, &value));
  return value;
}

Attributes read_attributes(hid_t file) {
  Attributes attributes;
  for (const std::string& name : attribute_names(file)) {
    const auto value = read_attribute(Handle(H5Aopen(file, name.c_str(), H5P_DEFAULT)));
    if (value) attributes[name] = *value;
  }
  return attributes;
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

/// Checks each dataset's shape and size before any is unpacked.
class Survey {
 public:
  Survey(Image& image, std::string path)
      : file_(image.root()), path_(std::move(path)), bytes_left_(kMaxPacking * image.size()) {}

  hsize_t size_of(const std::string& name) {
    const auto not_a_list = [&] {
      return std::runtime_error(fmt::format("/{} is not a plain list of integers", name));
    };
    if (link_info(file_, name).type != H5L_TYPE_HARD) throw not_a_list();
    const Handle dataset(H5Oopen(file_, name.c_str(), H5P_DEFAULT));
    if (H5Iget_type(dataset) != H5I_DATASET) throw not_a_list();
    const Handle space(H5Dget_space(dataset));
    const Handle type(H5Dget_type(dataset));
    const Handle layout(H5Dget_create_plist(dataset));
    const hsize_t width = std::max<hsize_t>(1, H5Tget_size(type));
    if (H5Tget_class(type) != H5T_INTEGER || width > sizeof(Int) ||
        H5Sget_simple_extent_ndims(space) != 1 || H5Pget_external_count(layout) != 0 ||
        H5Pget_layout(layout) == H5D_VIRTUAL) {
      throw not_a_list();
    }
    hsize_t size = 0;
    hsize_t chunk = 0;
    checked(H5Sget_simple_extent_dims(space, &size, nullptr));
    if (H5Pget_layout(layout) == H5D_CHUNKED) checked(H5Pget_chunk(layout, 1, &chunk));
    charge(name, size, width, chunk);
    require_filters(name, layout);
    return size;
  }

 private:
  void charge(const std::string& name, hsize_t size, hsize_t width, hsize_t chunk) {
    const bool by_k = name.ends_with("/k") || name.ends_with("/bound");
    if (size > values_left_ || (by_k && size > kMaxK) || chunk > std::max(size, kMaxChunk)) {
      throw InputError(fmt::format(
          "{} is too large or damaged: /{} claims more values than jbound unpacks (the limit is {} "
          "in a column, and {} in all)",
          path_, name, kMaxK, kMaxStoredValues));
    }
    if (size * width > bytes_left_) {
      throw std::runtime_error(fmt::format("/{} claims more values than the file can hold", name));
    }
    values_left_ -= size;
    bytes_left_ -= size * width;
  }

  void require_filters(const std::string& name, hid_t layout) const {
    for (int i = 0; i < H5Pget_nfilters(layout); ++i) {
      const H5Z_filter_t filter =
          checked(H5Pget_filter2(layout, i, nullptr, nullptr, nullptr, 0, nullptr, nullptr));
      if (H5Zfilter_avail(filter) > 0) continue;
      throw InputError(
          fmt::format("{}: /{} is packed with HDF5 filter {}, which this HDF5 library lacks; set "
                      "HDF5_PLUGIN_PATH, or pack it with gzip instead",
                      path_, name, filter));
    }
  }

  hid_t file_;
  std::string path_;
  hsize_t bytes_left_;
  hsize_t values_left_ = kMaxStoredValues;
};

Document document_in(Image& image, const std::string& path, const DatasetNames& ours) {
  const hid_t file = image.root();
  Document document{read_attributes(file), {}};
  check_format(document, path);
  Survey survey(image, path);
  std::map<std::string, hsize_t> sizes;
  for (const std::string& name : ours) {
    if (has_dataset_name(file, name)) sizes[name] = survey.size_of(name);
  }
  for (const auto& [name, size] : sizes) {
    std::vector<Int>& values = document.datasets[name] = std::vector<Int>(size);
    if (size == 0) continue;
    const Handle dataset(H5Dopen2(file, name.c_str(), H5P_DEFAULT));
    checked(H5Dread(dataset, H5T_NATIVE_INT64, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
  }
  return document;
}

}  // namespace

bool is_hdf5(InputFile& file) {
  return find_superblock(file).has_value();
}

Stored read_stored(InputFile& file, const DatasetNames& ours) try {
  const auto image = std::make_shared<Image>(file);
  try {
    const Hdf5Lock lock;
    return {document_in(*image, file.path(), ours), image};
  } catch (const InputError&) {
    throw;
  } catch (const std::runtime_error& error) {
    if (!image->unclosed() && file.keep_writers_out()) {
      throw InputError(fmt::format("{} is damaged or cut short: {}", file.path(), error.what()));
    }
    throw InputError(fmt::format(
        "{} is open for writing in another program, or one left it unclosed, and a change is only "
        "half written ({}). Close it there; if that program has ended, restore a copy",
        file.path(), error.what()));
  }
} catch (const std::bad_alloc&) {
  throw InputError(fmt::format("{} is too large for the memory available", file.path()));
}

Document read_built_in(std::string bytes, const DatasetNames& ours) {
  const Hdf5Lock lock(Hdf5Lock::Files::kBuiltIn);
  Image image(std::move(bytes));
  return document_in(image, "a built-in file", ours);
}

Document read_document(const std::string& path, const DatasetNames& ours) {
  for (int tries = 1;; ++tries) {
    try {
      InputFile file(path);
      return read_stored(file, ours).document;
    } catch (const InputFile::Replaced&) {  // on NFS, a checkpoint makes the old version stale
      if (tries == 10) throw;
    }
  }
}

}  // namespace jbound
