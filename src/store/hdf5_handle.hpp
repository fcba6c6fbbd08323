// What reading and writing HDF5 have in common.
#pragma once

#include <hdf5.h>

#include <stdexcept>

namespace jbound {

inline constexpr const char* kFormatName = "jbound";
inline constexpr hsize_t kChunkItems = 1 << 20;

/// Call before any other HDF5 function. Its errors become ours, with no stack dump, and it runs
/// no exit handler, which can crash after a failure.
inline void start_hdf5() {
  H5dont_atexit();
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
}

/// Returns the result of an HDF5 call unless it reports failure.
template <typename T>
T checked(T result) {
  if (result < 0) throw std::runtime_error("an HDF5 call or checksum failed");
  return result;
}

/// Owns an HDF5 identifier of any kind.
class Handle {
 public:
  explicit Handle(hid_t id) : id_(checked(id)) {}
  ~Handle() { H5Idec_ref(id_); }
  Handle(const Handle&) = delete;
  Handle& operator=(const Handle&) = delete;

  operator hid_t() const { return id_; }

 private:
  hid_t id_;
};

}  // namespace jbound
