// A Document as an HDF5 file. What else the file holds is ignored on reading, and kept on writing.
// Any threads may call these functions; they take turns.
#pragma once

#include <memory>

#include "document.hpp"
#include "files/input_file.hpp"

namespace jbound {

inline constexpr Int kFormatVersion = 1;

/// The most values that jbound's datasets in one file may unpack to. No job writes as many.
inline constexpr Int kMaxStoredValues = 100'000'000;

class Image;      ///< a file in memory
class Additions;  ///< what its user has put into it

struct Stored {
  Document document;  ///< with every root attribute that is one integer or one string
  std::shared_ptr<Image> image;
};

/// Whether it has the signature of HDF5, whoever wrote it.
bool is_hdf5(InputFile& file);

/// Reads those of the datasets `ours` that the file has. Any other is its user's.
/// Throws InputError, naming the file, if it is foreign, damaged, too large or of a newer format.
/// Takes memory in proportion to the file's size, whatever sizes the file claims.
Stored read_stored(InputFile& file, const DatasetNames& ours);
Document read_document(const std::string& path, const DatasetNames& ours);

/// The same for the bytes of a file that is part of the program.
Document read_built_in(std::string bytes, const DatasetNames& ours);

/// All that the image holds beyond the datasets `ours` and the document's attributes; null if that
/// is nothing. Throws AdditionError if some of it cannot be read.
std::shared_ptr<const Additions> additions_of(const std::shared_ptr<Image>& image,
                                              const Document& document, const DatasetNames& ours);

struct AdditionError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// The bytes of the file, stamped with the format and program versions. It is built in memory:
/// HDF5 does not recover from a failed write. Throws AdditionError if an addition cannot be copied.
/// The `packed` datasets are compressed; the others are quicker to write and to read.
std::string hdf5_image(const Document& document, const DatasetNames& packed = {},
                       const Additions* additions = nullptr);

}  // namespace jbound
