// Text that may come from a file, a pipe or a device, and text that goes to one of the last two.
#pragma once

#include <string>

#include "jbound/arith/integer.hpp"

namespace jbound {

/// Whether the path leads to a pipe or a device, which can be neither read twice nor replaced.
bool is_stream(const std::string& path);

/// Whether there is such a file, and it is in HDF5 format.
bool holds_hdf5(const std::string& path);

/// Up to so many, of a file or a stream. A signal that is caught ends the wait with an error.
std::string first_bytes(const std::string& path, Int count);

void write_stream(const std::string& path, const std::string& bytes);

}  // namespace jbound
