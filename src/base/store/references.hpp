// HDF5 references are addresses, so they must be made anew when their objects move to another file.
// Dimension scales, which xarray and netCDF read, are attributes that hold them.
#pragma once

#include <map>

#include "hdf5_handle.hpp"

namespace jbound {

/// A path of each object, by its address.
using Paths = std::map<hobj_ref_t, std::string>;

hobj_ref_t address_of(hid_t file, const std::string& path);

bool holds_references(hid_t type);

/// Room for the values of an attribute or a dataset, and what HDF5 allocates when it reads them.
class Values {
 public:
  Values(hid_t type, hid_t space);
  ~Values();
  Values(const Values&) = delete;
  Values& operator=(const Values&) = delete;

  [[nodiscard]] hid_t type() const { return type_; }
  [[nodiscard]] std::size_t count() const { return count_; }
  [[nodiscard]] bool empty() const { return count_ == 0; }
  char* data() { return bytes_.data(); }

 private:
  hid_t type_;
  hid_t space_;
  std::size_t count_;
  std::vector<char> bytes_;
};

class References {
 public:
  /// `paths` are those of the old file. An object has the same path in the new one.
  References(hid_t old, const Paths& paths, hid_t file) : old_(old), paths_(paths), file_(file) {}

  /// Makes each reference among the values point into the new file, or nowhere if its object is
  /// gone.
  void translate(Values& values) const { translate(values.type(), values.data(), values.count()); }

 private:
  void translate(hid_t type, char* items, std::size_t count) const;
  void translate_one(hid_t type, char* reference) const;

  hid_t old_;
  const Paths& paths_;
  hid_t file_;
};

}  // namespace jbound
