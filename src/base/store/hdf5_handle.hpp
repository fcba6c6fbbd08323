// What reading and writing HDF5 have in common.
#pragma once

#include <hdf5.h>

#include <mutex>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace jbound {

inline constexpr const char* kFormatName = "jbound";
inline constexpr hsize_t kChunkItems = 1 << 20;

/// Held around every use of HDF5, which is often built without thread safety. Meanwhile its errors
/// become ours, with no stack dump; another user of HDF5 in the process gets its own handler back.
class Hdf5Lock {
 public:
  /// After a failure on a user's file, HDF5's exit handler can crash, so that is switched off. The
  /// built-in files leave it on, as the program around the library may count on it.
  enum class Files { kUsers, kBuiltIn };

  explicit Hdf5Lock(Files files = Files::kUsers) : lock_(mutex()) {
    if (files == Files::kUsers) H5dont_atexit();
    H5Eget_auto2(H5E_DEFAULT, &handler_, &handler_data_);
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  }
  ~Hdf5Lock() { H5Eset_auto2(H5E_DEFAULT, handler_, handler_data_); }
  Hdf5Lock(const Hdf5Lock&) = delete;
  Hdf5Lock& operator=(const Hdf5Lock&) = delete;

 private:
  static std::recursive_mutex& mutex() {
    static std::recursive_mutex one;
    return one;
  }

  std::lock_guard<std::recursive_mutex> lock_;
  H5E_auto2_t handler_ = nullptr;
  void* handler_data_ = nullptr;
};

/// Returns the result of an HDF5 call unless it reports failure.
template <typename T>
T checked(T result) {
  if (result < 0) throw std::runtime_error("an HDF5 call or checksum failed");
  return result;
}

/// Owns an HDF5 identifier of any kind. It may outlive the lock under which it was made.
class Handle {
 public:
  explicit Handle(hid_t id) : id_(checked(id)) {}
  ~Handle() {
    const Hdf5Lock lock(Hdf5Lock::Files::kBuiltIn);
    if (id_ >= 0) H5Idec_ref(id_);
  }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  operator hid_t() const { return id_; }

  /// For a call that closes the identifier itself.
  hid_t release() { return std::exchange(id_, -1); }

 private:
  hid_t id_;
};

/// A name for a file in memory. HDF5 tells such files apart by name, and first tries to open a real
/// file of that name; none can have it. The caller holds an Hdf5Lock.
inline std::string new_image_name() {
  static long count = 0;
  return "/dev/null/image-" + std::to_string(++count);
}

/// The part of the callbacks that leaves the memory of a file with its owner, `image`.
inline H5FD_file_image_callbacks_t callbacks_for(std::string& image) {
  H5FD_file_image_callbacks_t callbacks{};
  callbacks.image_free = [](void*, H5FD_file_image_op_t, void*) -> herr_t { return 0; };
  callbacks.udata_copy = [](void* user) { return user; };
  callbacks.udata_free = [](void*) -> herr_t { return 0; };
  callbacks.udata = &image;
  return callbacks;
}

/// Collects names for H5Aiterate2 and H5Literate.
template <typename Info>
herr_t collect_name(hid_t /*owner*/, const char* name, const Info* /*info*/, void* user) {
  static_cast<std::vector<std::string>*>(user)->emplace_back(name);
  return 0;
}

inline std::vector<std::string> attribute_names(hid_t object) {
  std::vector<std::string> names;
  // The native order walks the index in place; a sorted copy is freed twice if a checksum fails.
  checked(H5Aiterate2(object, H5_INDEX_NAME, H5_ITER_NATIVE, nullptr, collect_name<H5A_info_t>,
                      &names));
  return names;
}

inline H5L_info_t link_info(hid_t file, const std::string& path) {
  H5L_info_t info{};
  checked(H5Lget_info(file, path.c_str(), &info, H5P_DEFAULT));
  return info;
}

/// Whether the file has "group/name", with `group` a real group: a link could lead to another file.
inline bool has_dataset_name(hid_t file, const std::string& path) {
  const std::string group = path.substr(0, path.find('/'));
  return checked(H5Lexists(file, group.c_str(), H5P_DEFAULT)) > 0 &&
         link_info(file, group).type == H5L_TYPE_HARD &&
         H5Iget_type(Handle(H5Oopen(file, group.c_str(), H5P_DEFAULT))) == H5I_GROUP &&
         checked(H5Lexists(file, path.c_str(), H5P_DEFAULT)) > 0;
}

}  // namespace jbound
