// A Document as an HDF5 file.
#pragma once

#include "jbound/store/document.hpp"

namespace jbound {

inline constexpr Int kFormatVersion = 1;

/// The bytes of the file, stamped with the format and program versions. It is built in memory:
/// HDF5 does not recover from a failed write.
std::string hdf5_image(const Document& document);

/// Throws InputError, naming the file, if it is missing, foreign, damaged or of a newer format.
/// Takes memory in proportion to the file's size, whatever sizes the file claims.
Document read_document(const std::string& path);

}  // namespace jbound
