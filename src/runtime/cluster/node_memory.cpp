// The file starts with a hash table of slots, one per key. The tables follow, each on its own
// pages. A lock on byte 0 guards the keys and the file's size; one on a slot's second byte is held
// while its table is built.
#include "node_memory.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/mman.h>
#include <unistd.h>

#include <array>
#include <filesystem>
#include <random>

namespace jbound {

struct NodeMemory::Slot {
  std::array<char, 240> key{};
  Int offset = 0;  // 0 until the table is there
  Int bytes = 0;
};

namespace {

constexpr Int kSlots = 1 << 14;

std::string file_name(Int nonce) {
  return fmt::format("jbound-tables-{}", nonce);
}

/// Sleeps until it holds one byte of the file.
class ByteLock {
 public:
  ByteLock(int file, Int place) : file_(file), place_(place), held_(set(F_WRLCK)) {}
  ~ByteLock() { set(F_UNLCK); }
  ByteLock(const ByteLock&) = delete;
  ByteLock& operator=(const ByteLock&) = delete;
  explicit operator bool() const { return held_; }

 private:
  bool set(short type) const {
    struct flock range {};
    range.l_type = type;
    range.l_start = place_;
    range.l_len = 1;
    return fcntl(file_, F_OFD_SETLKW, &range) == 0;
  }

  int file_;
  Int place_;
  bool held_;
};

template <typename Call, typename Pointer>
bool transfer(Call call, int file, Pointer data, std::size_t bytes, Int place) {
  return call(file, data, bytes, place) == static_cast<ssize_t>(bytes);
}

}  // namespace

NodeMemory::Address NodeMemory::create() {
  const Int nonce = std::random_device{}();
  const int file = memfd_create(file_name(nonce).c_str(), MFD_CLOEXEC);
  const bool made = file >= 0 && ftruncate(file, kSlots * sizeof(Slot)) == 0;
  return {getpid(), made ? file : -1, nonce};
}

NodeMemory::NodeMemory(const Address& address) {
  // In another container the same process number may be another process; hence the name.
  const std::string path = fmt::format("/proc/{}/fd/{}", address.process, address.descriptor);
  std::error_code error;
  const std::string target = std::filesystem::read_symlink(path, error);
  if (target.starts_with(fmt::format("/memfd:{} ", file_name(address.nonce)))) {
    file_ = open(path.c_str(), O_RDWR | O_CLOEXEC);
  }
}

NodeMemory::~NodeMemory() {
  if (file_ >= 0) close(file_);
}

/// The place of the key's slot.
std::optional<Int> NodeMemory::claim(const std::string& key) const {
  const ByteLock lock(file_, 0);
  Slot slot;
  if (!lock || key.empty() || key.size() >= slot.key.size()) return std::nullopt;
  for (std::size_t probe = 0, hash = std::hash<std::string>{}(key); probe < 64; ++probe) {
    const auto place = static_cast<Int>((hash + probe) % kSlots * sizeof(Slot));
    if (!transfer(pread, file_, &slot, sizeof(Slot), place)) break;
    if (key == slot.key.data()) return place;
    if (slot.key[0] == 0 && transfer(pwrite, file_, key.data(), key.size(), place)) return place;
  }
  return std::nullopt;
}

bool NodeMemory::publish(const Block& block, Slot& slot, Int place) const {
  slot.bytes = static_cast<Int>(block.bytes);
  {
    const ByteLock lock(file_, 0);
    const Int page = sysconf(_SC_PAGESIZE);
    slot.offset = ceil_div(lseek(file_, 0, SEEK_END), page) * page;
    if (!lock || slot.offset == 0 || ftruncate(file_, slot.offset + slot.bytes) != 0) return false;
  }
  return transfer(pwrite, file_, block.data.get(), block.bytes, slot.offset) &&
         transfer(pwrite, file_, &slot, sizeof(Slot), place);
}

TableMemory::Block NodeMemory::obtain(const std::string& key, const std::function<Block()>& build) {
  const std::optional<Int> place = claim(key);
  if (!place) return build();
  const ByteLock lock(file_, *place + 1);
  Slot slot;
  if (!lock || !transfer(pread, file_, &slot, sizeof(Slot), *place)) return build();
  if (slot.offset == 0) {
    Block own = build();
    if (!publish(own, slot, *place)) return own;
  }
  const auto bytes = static_cast<std::size_t>(slot.bytes);
  if (bytes == 0) return {};
  void* data = mmap(nullptr, bytes, PROT_READ, MAP_SHARED | MAP_POPULATE, file_, slot.offset);
  if (data == MAP_FAILED) return build();
  return {{data, [bytes](void* mapped) { munmap(mapped, bytes); }}, bytes};
}

}  // namespace jbound
