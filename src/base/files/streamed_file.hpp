// A file that is too large to hold in memory. It is written bit by bit, through a compressor if its
// name asks for one, and appears only when it is whole.
#pragma once

#include <array>

#include "coprocess.hpp"
#include "output_file.hpp"

namespace jbound {

struct Compressor {
  std::string_view ending;
  std::string_view program;
};

inline constexpr std::array<Compressor, 3> kCompressors{
    {{".gz", "gzip"}, {".xz", "xz"}, {".zst", "zstd"}}};

/// Unless it is published, an older file of that name stays as it is, and nothing else stays.
class StreamedFile {
 public:
  /// Throws InputError as OutputFile does, or if the compressor cannot be run. The others throw
  /// std::runtime_error.
  StreamedFile(const std::string& name, std::string contents);

  [[nodiscard]] bool is_compressed() const { return compressor_.has_value(); }

  /// The bytes that its file system has left for us; none if it does not say.
  [[nodiscard]] std::optional<double> free_space() const;

  void write(std::string_view bytes);

  /// Returns its size on the disk.
  Int finish();

  /// Gives a finished one its name.
  void publish();

 private:
  OutputFile file_;
  std::unique_ptr<Draft> draft_;
  std::string program_;
  std::optional<Coprocess> compressor_;
  std::size_t cached_ = 0;
};

}  // namespace jbound
