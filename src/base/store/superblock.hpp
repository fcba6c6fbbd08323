// The head of an HDF5 file, as "HDF5 File Format Specification 3.0", section II.A, lays it out.
#pragma once

#include <optional>
#include <string>

#include "files/input_file.hpp"

namespace jbound {

/// Where the superblock starts: at 0, or after a user block of 512, 1024, ... bytes.
std::optional<Int> find_superblock(InputFile& file);

/// A writer marks the superblock until it closes the file, and HDF5 opens no marked file. This
/// clears the mark in a copy of the bytes, and says whether there was one.
bool clear_writer_mark(std::string& image, Int superblock);

/// Where a file that jbound has just built ends.
std::size_t end_of_file(const std::string& image);

}  // namespace jbound
