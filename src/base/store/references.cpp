#include "references.hpp"

#include <algorithm>
#include <cstring>
#include <optional>

namespace jbound {

hobj_ref_t address_of(hid_t file, const std::string& path) {
  hobj_ref_t address = 0;  // H5Oget_info gives it too, but differently in each version of HDF5
  checked(H5Rcreate(&address, file, path.c_str(), H5R_OBJECT, -1));
  return address;
}

bool holds_references(hid_t type) {
  return checked(H5Tdetect_class(type, H5T_REFERENCE)) > 0;
}

Values::Values(hid_t type, hid_t space)
    : type_(type), space_(space), count_(checked(H5Sget_simple_extent_npoints(space))) {
  if (count_ > (std::size_t{1} << 30) / std::max<std::size_t>(1, H5Tget_size(type))) {
    throw std::runtime_error("it is too large");
  }
  bytes_.resize(count_ * H5Tget_size(type));
}

Values::~Values() {
  if (empty()) return;
#if H5_VERSION_GE(1, 12, 0)
  H5Treclaim(type_, space_, H5P_DEFAULT, bytes_.data());
#else
  H5Dvlen_reclaim(type_, space_, H5P_DEFAULT, bytes_.data());
#endif
}

void References::translate(hid_t type, char* items, std::size_t count) const {
  if (!holds_references(type)) return;
  const std::size_t size = H5Tget_size(type);
  const H5T_class_t kind = H5Tget_class(type);
  for (char* item = items; item < items + count * size; item += size) {
    if (kind == H5T_REFERENCE) {
      translate_one(type, item);
    } else if (kind == H5T_COMPOUND) {
      for (int i = 0; i < H5Tget_nmembers(type); ++i) {
        translate(Handle(H5Tget_member_type(type, i)), item + H5Tget_member_offset(type, i), 1);
      }
    } else if (const Handle part(H5Tget_super(type)); kind == H5T_ARRAY) {
      translate(part, item, size / H5Tget_size(part));
    } else {
      hvl_t list{};
      std::memcpy(&list, item, sizeof list);
      translate(part, static_cast<char*>(list.p), list.len);
    }
  }
}

void References::translate_one(hid_t type, char* reference) const {
  const bool region = H5Tequal(type, H5T_STD_REF_DSETREG) > 0;
  if (!region && H5Tequal(type, H5T_STD_REF_OBJ) <= 0) {
    throw std::runtime_error("it holds references of HDF5 1.12's kind");
  }
  alignas(hobj_ref_t) char held[sizeof(hdset_reg_ref_t)] = {};
  const std::size_t size = region ? sizeof(hdset_reg_ref_t) : sizeof(hobj_ref_t);
  std::memcpy(held, reference, size);
  std::memset(reference, 0, size);
  if (std::memcmp(held, reference, size) == 0) return;

  hobj_ref_t address = 0;
  std::memcpy(&address, held, sizeof address);
  std::optional<Handle> selection;
  if (region) {
    address = address_of(Handle(H5Rdereference2(old_, H5P_DEFAULT, H5R_DATASET_REGION, held)), ".");
    selection.emplace(H5Rget_region(old_, H5R_DATASET_REGION, held));
  }
  const auto found = paths_.find(address);
  if (found == paths_.end()) return;
  const char* path = found->second.c_str();
  checked(selection ? H5Rcreate(held, file_, path, H5R_DATASET_REGION, *selection)
                    : H5Rcreate(held, file_, path, H5R_OBJECT, -1));
  std::memcpy(reference, held, size);
}

}  // namespace jbound
