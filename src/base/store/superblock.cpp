#include "superblock.hpp"

#include <bit>
#include <string_view>

namespace jbound {
namespace {

// The places of the fields in versions 2 and 3, with addresses of 8 bytes.
constexpr std::size_t kVersion = 8;
constexpr std::size_t kAddressBytes = 9;
constexpr std::size_t kMarks = 11;
constexpr std::size_t kBase = 12;
constexpr std::size_t kEnd = 28;
constexpr std::size_t kChecksum = 44;

/// Little-endian. Bytes past the end count as 0.
std::uint64_t field(std::string_view block, std::size_t place, std::size_t bytes) {
  std::uint64_t value = 0;
  for (std::size_t i = std::min(place + bytes, block.size()); i > place; --i) {
    value = value << 8 | static_cast<std::uint8_t>(block[i - 1]);
  }
  return value;
}

void set_field(std::string& block, std::size_t place, std::size_t bytes, std::uint64_t value) {
  for (std::size_t i = 0; i < bytes; ++i) block[place + i] = static_cast<char>(value >> 8 * i);
}

/// Of the bytes before the checksum, by Bob Jenkins's hash "lookup3". It adds twelve bytes at a
/// time to three words, and stirs them in one way between such steps and in another after the last.
std::uint32_t checksum(std::string_view block) {
  block = block.substr(0, kChecksum);
  std::array<std::uint32_t, 3> words{};
  words.fill(0xdeadbeef + kChecksum);
  for (std::size_t place = 0;; place += 12) {
    for (std::size_t i = 0; i < 3; ++i) {
      words[i] += static_cast<std::uint32_t>(field(block, place + 4 * i, 4));
    }
    if (place + 12 >= kChecksum) break;
    for (std::size_t i = 0; const int turn : {4, 6, 8, 16, 19, 4}) {
      std::uint32_t& other = words[(i + 2) % 3];
      words[i % 3] = (words[i % 3] - other) ^ std::rotl(other, turn);
      other += words[++i % 3];
    }
  }
  for (std::size_t i = 2; const int turn : {14, 11, 25, 16, 4, 14, 24}) {
    const std::uint32_t other = words[(i + 2) % 3];
    words[i % 3] = (words[i % 3] ^ other) - std::rotl(other, turn);
    ++i;
  }
  return words[2];
}

}  // namespace

std::optional<Int> find_superblock(InputFile& file) {
  for (Int place = 0; place < file.size(); place = std::max<Int>(512, 2 * place)) {
    if (file.read(place, 8) == "\x89HDF\r\n\x1a\n") return place;
  }
  return std::nullopt;
}

bool clear_writer_mark(std::string& image, Int superblock) {
  std::string block = image.substr(superblock, kChecksum + 4);
  if (block.size() < kChecksum + 4 || field(block, kVersion, 1) < 2 || block[kAddressBytes] != 8 ||
      block[kMarks] == 0 || field(block, kChecksum, 4) != checksum(block)) {
    return false;
  }
  block[kMarks] = 0;
  // The writer may have lengthened the file without recording that yet.
  set_field(block, kEnd, 8, field(block, kBase, 8) + image.size() - superblock);
  set_field(block, kChecksum, 4, checksum(block));
  image.replace(superblock, block.size(), block);
  return true;
}

std::size_t end_of_file(const std::string& image) {
  const std::size_t end = field(image, kEnd, 8);
  if (field(image, kVersion, 1) != 3 || end > image.size()) {
    throw std::runtime_error("HDF5 wrote an unknown layout");
  }
  return end;
}

}  // namespace jbound
